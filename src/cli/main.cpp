#include "all_jobs.hpp"
#include "program.hpp"
#include "start_up.hpp"

int main(int argc, char** argv) {
  jbound::run_program(argc, argv, jbound::all_jobs().workers());
}
