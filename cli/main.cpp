#include <vorolab/cli/main.hpp>

int main(int argc, char** argv) { return vorolab::run_cli(argc, argv); }
