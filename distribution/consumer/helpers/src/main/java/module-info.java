module example.helpers {
  requires static dev.kiln.annotations;

  exports example.helpers;
}
