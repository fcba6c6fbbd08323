// From the options of a job to the parameters in its file.
#pragma once

#include "jbound/app/arguments.hpp"
#include "jbound/store/document.hpp"

namespace jbound {

/// The attributes of the chosen method: its name, depth and what it may rely on.
Document method_request(const Arguments& arguments, const std::string& default_method);

/// Every parameter of the job, defaults included. With --resume, the file supplies the defaults.
Document job_request(const Arguments& arguments);

}  // namespace jbound
