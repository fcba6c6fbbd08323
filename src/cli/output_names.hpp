// What the name after -o says that the user wants.
#pragma once

#include <map>
#include <string>

namespace jbound {

/// The export format for each ending. That for .txt depends on what is exported.
inline const std::map<std::string, std::string> kFormatsByEnding{
    {".csv", "csv"},   {".json", "json"},   {".gp", "gp"},
    {".tex", "latex"}, {".bfile", "bfile"}, {".txt", ""}};

/// Such as ".csv", in lower case; or "".
std::string ending_of(const std::string& path);

bool names_stdout(const std::string& path);

/// For a job. Throws InputError, pointing to the right command, if the name asks for text or a
/// picture. A file in HDF5 format that has such a name already may keep it.
void require_result_name(const std::string& path);

}  // namespace jbound
