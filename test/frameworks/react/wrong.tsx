// Each line with a tag of the kit must fail the type check.
export const wrong = [
  <bare-slider orientation="diagonal" />,
  <bare-slider track-click="jump" />,
  <bare-slider max="lots" />,
  <bare-popover placement="top-left" />,
  <bare-checkbox checked="false" />,
  <bare-button pressed />,
  <bare-button rolled-off />,
  <bare-slider formatValue={(value: string) => value} />,
  <bare-slider onvaluechange={(event) => event.detail.value.trim()} />,
  <bare-dialog onopenchange={(event) => event.detail.value} />,
  <bare-slider validationMessage="Too loud" />,
];
