<!-- Each line with a tag of the kit must fail the type check. -->
<script setup lang="ts">
const word = 'word' as string;
</script>

<template>
  <bare-slider orientation="diagonal" />
  <bare-slider track-click="jump" />
  <bare-slider max="lots" />
  <bare-popover placement="top-left" />
  <bare-checkbox checked="false" />
  <bare-button pressed />
  <bare-button rolled-off />
  <bare-slider :formatValue="(value: string) => value" />
  <bare-slider @valuechange="$event.detail.value.trim()" />
  <bare-dialog @openchange="$event.detail.open.trim()" />
  <bare-slider v-model="word" />
</template>
