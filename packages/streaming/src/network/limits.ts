/** Caps on what one file may ask of the page. Past one, it is refused with a `too-large` error. */
export interface InputLimits {
  /** Bytes in one response. */
  maxResponseBytes: number;
  /** Bytes that one gzipped file or one image may expand to. */
  maxInflatedBytes: number;
  /** How deeply JSON may nest. */
  maxJsonDepth: number;
}

export const DEFAULT_INPUT_LIMITS: InputLimits = {
  maxResponseBytes: 2 ** 28,
  maxInflatedBytes: 2 ** 28,
  maxJsonDepth: 512,
};
