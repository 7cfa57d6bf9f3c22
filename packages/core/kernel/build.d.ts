/** Set by tools/kernel: 1 for lanes of 32 bits, and 0 for 64. */
declare const ASC_SINGLE: i32;
