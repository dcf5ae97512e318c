/* Kernel matrices in C, compiled once with REAL as float and once as double. Sums are held in a
   tile of registers that runs across a packed panel of points, and glibc's vector maths finishes
   them. */
#include <stdlib.h>
#include <string.h>
#include <tgmath.h>

/* A tile is ROWS by TILE_BYTES, and its sums must fit the registers. For some CPUs gcc prefers
   vectors of half the width, and would spill them. A block is SIDE square, a whole number of tiles:
   it is finished and mirrored in the L1 cache. */
#if defined(__AVX512F__)
#pragma GCC target("prefer-vector-width=512")
enum { ROWS = 4, TILE_BYTES = 256, SIDE = 64 };
#elif defined(__AVX__)
#pragma GCC target("prefer-vector-width=256")
enum { ROWS = 6, TILE_BYTES = 64, SIDE = 48 };
#else
enum { ROWS = 4, TILE_BYTES = 64, SIDE = 64 };
#endif

typedef REAL real;
#define R(constant) ((real)(constant))

/* A thread packs a group of points at a time, in panels as wide as a tile. */
enum { WIDTH = TILE_BYTES / sizeof(real), GROUP = 4 * SIDE };

typedef void Sum(const real *const *rows, const real *panel, long features, const real *p,
                 real *out);
typedef void Finish(real *block, const real *p);

/* STEP gives the next sum s from the features a and b. TOTAL is a second sum, t. */
#define SUM(name, STEP, TOTAL, RESULT)                                                     \
  void sum_##name(const real *const *rows, const real *restrict panel, long features,      \
                  const real *restrict p, real *restrict out) {                            \
    real sums[ROWS][WIDTH], totals[ROWS][WIDTH];                                           \
    _Pragma("GCC unroll 8") for (int i = 0; i < ROWS; i++) {                               \
      _Pragma("omp simd") for (int j = 0; j < WIDTH; j++) sums[i][j] = totals[i][j] = 0;   \
    }                                                                                      \
    for (long k = 0; k < features; k++) {                                                  \
      _Pragma("GCC unroll 8") for (int i = 0; i < ROWS; i++) {                             \
        const real a = rows[i][k];                                                         \
        _Pragma("omp simd") for (int j = 0; j < WIDTH; j++) {                              \
          const real b = panel[k * WIDTH + j], s = sums[i][j];                             \
          sums[i][j] = STEP;                                                               \
          totals[i][j] += TOTAL;                                                           \
        }                                                                                  \
      }                                                                                    \
    }                                                                                      \
    _Pragma("GCC unroll 8") for (int i = 0; i < ROWS; i++) {                               \
      _Pragma("omp simd") for (int j = 0; j < WIDTH; j++) {                                \
        const real s = sums[i][j], t = totals[i][j];                                       \
        out[i * SIDE + j] = RESULT;                                                        \
      }                                                                                    \
    }                                                                                      \
  }

/* Added to a divisor, it turns 0 / 0 into 0 without a branch. */
#define TINY R(1e-30)

SUM(products, s + a * b, 0, s)
SUM(squares, s + (a - b) * (a - b), 0, s)
SUM(cityblock, s + fabs(a - b), 0, s)
SUM(chebyshev, fmax(s, fabs(a - b)), 0, s)
SUM(powers, s + pow(fabs(a - b), p[0]), 0, s)
SUM(chi2, s + (a - b) * (a - b) / (a + TINY + b), 0, s)
SUM(canberra, s + fabs(a - b) / (fabs(a) + TINY + fabs(b)), 0, s)
SUM(braycurtis, s + fabs(a - b), fabs(a + b), s / t)
SUM(hamming, s + (a != b ? R(1) : R(0)), 0, s / features)

#define FINISH(name, VALUE)                                        \
  void finish_##name(real *restrict block, const real *restrict p) { \
    _Pragma("omp simd") for (int i = 0; i < SIDE * SIDE; i++) {    \
      const real s = block[i];                                     \
      block[i] = VALUE;                                            \
    }                                                              \
  }

static inline real matern32(real a) { return (1 + a) * exp(-a); }
static inline real matern52(real a) { return (1 + a + a * a / 3) * exp(-a); }
static inline real square(real a) { return a * a; }
static inline real sinc(real a) { return sin(a) / a; }

FINISH(dot, s)
FINISH(cosine, s)
FINISH(correlation, 1 - s)
FINISH(polynomial, pow(s + p[0], p[1]))
FINISH(sigmoid, tanh(p[0] * s + p[1]))
FINISH(gaussian, exp(-s / p[0]))
FINISH(rbf, exp(-p[0] * s))
FINISH(ard, exp(-s / 2))
FINISH(matern12, exp(-sqrt(s) / p[0]))
FINISH(matern32, matern32(sqrt(3 * s) / p[0]))
FINISH(matern52, matern52(sqrt(5 * s) / p[0]))
FINISH(rationalQuadratic, pow(1 + s / (2 * p[0] * p[1] * p[1]), -p[0]))
FINISH(periodic, exp(-2 * square(sin(R(M_PI) * sqrt(s) / p[0]) / p[1])))
FINISH(cauchy, p[0] / (p[0] + s))
FINISH(power, -pow(s, p[0] / 2))
FINISH(log, -log1p(pow(s, p[0] / 2)))
FINISH(wave, sinc(sqrt(s) / p[0] + R(1e-20)))
FINISH(euclidean, sqrt(s))
FINISH(sqeuclidean, s)
FINISH(haversine, 2 * asin(sqrt(s) / 2))
FINISH(laplacian, exp(-p[0] * s))
FINISH(manhattan, s)
FINISH(chebyshev, s)
FINISH(minkowski, pow(s, 1 / p[0]))
FINISH(chi2, exp(-p[0] * s))
FINISH(canberra, s)
FINISH(braycurtis, s)
FINISH(hamming, s)

static long least(long a, long b) { return a < b ? a : b; }

/* Copies the points from `first` on into panels. Spare places repeat the last point. */
static void pack(const real *y, long first, long count, long features, real *panels) {
  for (long j = 0; j < GROUP; j++) {
    const real *point = y + least(first + j, count - 1) * features;
    real *to = panels + j / WIDTH * WIDTH * features + j % WIDTH;
    for (long k = 0; k < features; k++) to[k * WIDTH] = point[k];
  }
}

/* Fills out, which is rows by columns. If x is y, it computes one triangle and mirrors it. */
void matrix(Sum *sum, Finish *finish, const real *p, const real *x, const real *y, real *out,
            long rows, long columns, long features) {
  const int symmetric = x == y;
#pragma omp parallel
  {
    real *panels = aligned_alloc(64, GROUP * features * sizeof(real));
    _Alignas(64) real block[SIDE * SIDE];
#pragma omp for schedule(dynamic)
    for (long first = 0; first < columns; first += GROUP) {
      pack(y, first, columns, features, panels);
      for (long top = symmetric ? first : 0; top < rows; top += SIDE) {
        const long end = least(first + GROUP, symmetric ? top + 1 : columns);
        for (long left = first; left < end; left += SIDE) {
          for (long j = 0; j < SIDE; j += WIDTH) {
            for (long i = 0; i < SIDE; i += ROWS) {
              const real *points[ROWS];
              for (int r = 0; r < ROWS; r++) points[r] = x + least(top + i + r, rows - 1) * features;
              sum(points, panels + (left - first + j) * features, features, p, block + i * SIDE + j);
            }
          }
          finish(block, p);
          const long height = least(SIDE, rows - top), width = least(SIDE, columns - left);
          for (long i = 0; i < height; i++) {
            memcpy(out + (top + i) * columns + left, block + i * SIDE, width * sizeof(real));
          }
          for (long j = 0; symmetric && left != top && j < width; j++) {
            for (long i = 0; i < height; i++) out[(left + j) * columns + top + i] = block[i * SIDE + j];
          }
        }
      }
    }
    free(panels);
  }
}
