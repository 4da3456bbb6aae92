const tones = { good: { hertz: 1_320, seconds: 0.08 }, bad: { hertz: 196, seconds: 0.4 } };

let audio: AudioContext | undefined;

/** A short high note for a good scan, and a long low one for a bad scan. */
export function beep(kind: keyof typeof tones): void {
  audio ??= new AudioContext();
  const { hertz, seconds } = tones[kind];
  const note = new OscillatorNode(audio, { type: "square", frequency: hertz });
  note.connect(new GainNode(audio, { gain: 0.08 })).connect(audio.destination);
  note.start();
  note.stop(audio.currentTime + seconds);
}
