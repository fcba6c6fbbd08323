// For a Catch2 that brings no main() in a library.
#define CATCH_CONFIG_MAIN
#include "support/catch.hpp"
