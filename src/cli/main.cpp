#include "jbound/app/program.hpp"
#include "jbound/tasks/jobs.hpp"

int main(int argc, char** argv) {
  jbound::run_program(argc, argv, jbound::all_jobs().workers());
}
