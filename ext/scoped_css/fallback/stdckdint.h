/* A Ruby that GCC 14 or later built includes this C23 header, which libclang lacks before version 18.
   It is searched for last, so a compiler's own comes first. */
#define ckd_add(result, a, b) __builtin_add_overflow(a, b, result)
#define ckd_sub(result, a, b) __builtin_sub_overflow(a, b, result)
#define ckd_mul(result, a, b) __builtin_mul_overflow(a, b, result)
