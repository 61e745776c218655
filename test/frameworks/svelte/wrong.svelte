<!-- Each line with a tag of the kit must fail the type check. -->
<script lang="ts"></script>

<bare-slider orientation="diagonal"></bare-slider>
<bare-slider track-click="jump"></bare-slider>
<bare-slider max="lots"></bare-slider>
<bare-popover placement="top-left"></bare-popover>
<bare-checkbox checked="false"></bare-checkbox>
<bare-button pressed></bare-button>
<bare-button rolled-off></bare-button>
<bare-slider formatValue={(value: string) => value}></bare-slider>
<bare-slider onvaluechange={(event) => event.detail.value.trim()}></bare-slider>
<bare-dialog onopenchange={(event) => event.detail.value}></bare-dialog>
<bare-slider validationMessage="Too loud"></bare-slider>
