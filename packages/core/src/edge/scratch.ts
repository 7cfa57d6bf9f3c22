/** Gives zeros in memory that its next call reuses. A chart's hundreds of profiles spend longer allocating than adding. */
export function scratch(): (length: number) => Float64Array {
  let memory: Float64Array | undefined;
  return (length) => {
    if (!memory || memory.length < length) memory = new Float64Array(length);
    return memory.subarray(0, length).fill(0);
  };
}
