#include "tools/f2dot/files.hpp"

#include <filesystem>

#include "calculi/ladder.hpp"

namespace f2dot {
namespace {

std::vector<std::pair<std::ptrdiff_t, std::string>> in_ladder_order(const std::filesystem::path& path) {
  std::vector<std::pair<std::ptrdiff_t, std::string>> parts;
  for (const std::filesystem::path& part : path) {
    parts.emplace_back(std::ranges::find(all_rungs(), part.string(), &Calculus::name) - all_rungs().begin(), part);
  }
  return parts;
}

}  // namespace

std::vector<std::string> files_among(const std::vector<std::string>& operands) {
  namespace fs = std::filesystem;
  std::vector<std::string> files;
  for (const std::string& operand : operands) {
    std::error_code error;
    if (!fs::is_directory(operand, error)) {
      files.push_back(operand);
      continue;
    }
    std::vector<std::string> found;
    for (fs::recursive_directory_iterator at(operand, error), end; !error && at != end; at.increment(error)) {
      if (std::error_code ignored; at->path().extension() == ".f2d" && !at->is_directory(ignored))
        found.push_back(at->path());
    }
    if (error || found.empty()) {
      throw Diagnostic{Status::bad_input,
                       {},
                       error ? "cannot read this folder: " + error.message() : "this folder has no .f2d file",
                       {},
                       {},
                       {.file = operand}};
    }
    std::ranges::sort(found, {}, [](const std::string& path) { return in_ladder_order(path); });
    files.insert(files.end(), found.begin(), found.end());
  }
  return files;
}

}  // namespace f2dot
