/** Where and when rows were measured. */
export interface Machine {
  readonly started: string;
  readonly host: string;
  readonly cpu: string;
  readonly cores: number;
  readonly memoryMegabytes: number;
  readonly os: string;
  /** The one-minute load average at the start. */
  readonly load: number;
  readonly jobs: number;
}
