/* The limits of the machine, on all cores. It is compiled once with REAL as float and once as
   double. Each function does about `amount` of work, and returns how much it did. */
#include <omp.h>
#include <string.h>

#if defined(__AVX512F__)
#define BYTES 64
#elif defined(__AVX__)
#define BYTES 32
#else
#define BYTES 16
#endif

typedef REAL Vector __attribute__((vector_size(BYTES)));
typedef long Bits __attribute__((vector_size(BYTES)));

/* There are enough sums to hide each instruction's latency, and few enough for 16 registers. */
enum { LANES = BYTES / sizeof(REAL), SUMS = 12, PIECES = 64 };

/* Costs no instruction, but makes the compiler forget the value, so that it hoists nothing. */
#if defined(__aarch64__)
#define FORGET(value) __asm__ volatile("" : "+w"(value))
#else
#define FORGET(value) __asm__ volatile("" : "+v"(value))
#endif

/* TERM is 1 in each lane, so the sums count the steps. */
#define PEAK(name, A, B, TERM)                                          \
  double peak_##name(long amount, void *unused) {                       \
    double done = 0;                                                    \
    _Pragma("omp parallel for schedule(dynamic) reduction(+ : done)")   \
    for (int piece = 0; piece < PIECES; piece++) {                      \
      const Vector zero = {0};                                          \
      Vector a = zero + A, b = zero + B, sums[SUMS] = {{0}};            \
      Bits magnitude = ~(Bits)(-zero);                                  \
      FORGET(b);                                                        \
      for (long n = amount / (PIECES * SUMS * LANES); n > 0; n--) {     \
        _Pragma("GCC unroll 12") for (int i = 0; i < SUMS; i++) {       \
          FORGET(a);                                                    \
          sums[i] += TERM;                                              \
        }                                                               \
      }                                                                 \
      _Pragma("GCC unroll 12") for (int i = 0; i < SUMS; i++) {         \
        const Vector sum = sums[i];                                     \
        for (int lane = 0; lane < LANES; lane++) done += sum[lane];     \
      }                                                                 \
    }                                                                   \
    return done;                                                        \
  }

PEAK(products, 1, 1, a * b)
PEAK(squares, 3, 2, (a - b) * (a - b))
PEAK(differences, 2, 3, (Vector)((Bits)(a - b) & magnitude))
PEAK(quotients, 3, 3, a / b)

double peak_write(long amount, char *buffer) {
  double done = 0;
#pragma omp parallel reduction(+ : done)
  {
    const long share = amount / omp_get_num_threads();
    char *mine = buffer + share * omp_get_thread_num();
    memset(mine, 1, share);
    done += (double)share * mine[share - 1];
  }
  return done;
}
