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

bool is_litter(const std::string& name) {
  return name == "__MACOSX" || name.starts_with("._") || name.starts_with(".#") || name.starts_with("~$") ||
         name.starts_with(".~") || name == ".git" || name == ".ipynb_checkpoints";
}

// `within` has the folders on the way here, so that a link back to one of them is not followed.
void add_programs(const std::filesystem::path& folder, std::vector<std::filesystem::path> within,
                  std::vector<std::string>& found, std::error_code& error) {
  namespace fs = std::filesystem;
  fs::path real = fs::canonical(folder, error);
  if (error || std::ranges::count(within, real) != 0) return;
  within.push_back(real);
  for (fs::directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
    std::error_code ignored;
    if (is_litter(at->path().filename())) continue;
    if (at->is_directory(ignored)) {
      add_programs(at->path(), within, found, error);
      if (error) return;
    } else if (exercise_of(at->path())) {
      found.push_back(at->path());
    }
  }
}

}  // namespace

std::optional<std::string> exercise_of(const std::filesystem::path& file) {
  std::string name = file.filename();
  for (char& c : name) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  auto strip_copy_number = [&] {
    std::size_t open = name.rfind('(');
    bool is_numbered = open != std::string::npos && open + 2 < name.size() && name.back() == ')' &&
                       name.find_first_not_of("0123456789", open + 1) == name.size() - 1;
    if (is_numbered) name.resize(open - (open != 0 && name[open - 1] == ' ' ? 1 : 0));
  };
  auto strip = [&](std::string_view ending) {
    if (!name.ends_with(ending)) return false;
    name.resize(name.size() - ending.size());
    strip_copy_number();
    return true;
  };
  strip(".txt");
  return strip(".f2d") ? std::optional(name) : std::nullopt;
}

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
    add_programs(operand, {}, found, error);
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
