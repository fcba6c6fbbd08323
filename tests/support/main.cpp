// Catch2 2 makes main() here. Catch2 3 brings it in a library.
#define CATCH_CONFIG_MAIN
#include "support/catch.hpp"
