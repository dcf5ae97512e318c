module example.app {
  requires dev.kiln;
  requires static jdk.incubator.vector;
  requires dev.kiln.toolbox;
  requires example.helpers;
  requires static lombok;
}
