/** The annotations that mark kernels and their parts. */
module dev.kiln.annotations {
  requires static org.jspecify;

  exports dev.kiln.annotations;
}
