let audio: AudioContext | undefined;

/** A short note. @param volume From 0 to 100. */
export function beep(pitch: number, volume: number): void {
  if (volume === 0) return;
  audio ??= new AudioContext();
  // A browser keeps it suspended until the first key or click.
  if (audio.state === 'suspended') void audio.resume();
  const tone = new OscillatorNode(audio, { type: 'triangle', frequency: pitch });
  const loudness = new GainNode(audio, { gain: volume / 400 });
  loudness.gain.setTargetAtTime(0, audio.currentTime, 0.08);
  tone.connect(loudness).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.5);
}
