## A kernel matrix as one would first write it in Nim: the kernel is called for each pair of one
## triangle, on one thread. Points are read in place, never copied.

import std/math

type
  Values[T] = ptr UncheckedArray[T]
  Formula = enum dot, gaussian, polynomial

func value[T](formula: static Formula; a, b, p: Values[T]; features: int): T {.inline.} =
  var total: T
  for k in 0 ..< features:
    when formula == gaussian:
      let gap = a[k] - b[k]
      total += gap * gap
    else:
      total += a[k] * b[k]
  when formula == gaussian: exp(-total / p[0])
  elif formula == polynomial: pow(total + p[0], p[1])
  else: total

proc fill[T](formula: static Formula; p, x, y, k: Values[T]; rows, columns, features: int) =
  let symmetric = x == y
  for i in 0 ..< rows:
    let a = cast[Values[T]](addr x[i * features])
    for j in (if symmetric: i else: 0) ..< columns:
      let v = value(formula, a, cast[Values[T]](addr y[j * features]), p, features)
      k[i * columns + j] = v
      if symmetric:
        k[j * columns + i] = v

template entry(name: untyped; T: typedesc) =
  proc name(formula: int; p, x, y, k: Values[T]; rows, columns, features: int) {.
      exportc, dynlib, cdecl.} =
    case Formula(formula)
    of dot: fill(dot, p, x, y, k, rows, columns, features)
    of gaussian: fill(gaussian, p, x, y, k, rows, columns, features)
    of polynomial: fill(polynomial, p, x, y, k, rows, columns, features)

entry(matrix_float, float32)
entry(matrix_double, float64)
