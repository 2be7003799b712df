#include "common/driver/completion.hpp"

#include <filesystem>

#include "common/resolve/library.hpp"

namespace f2dot {
namespace {

bool is_in_name(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '\'' ||
         static_cast<unsigned char>(c) >= 0x80;
}

// Folders, and programs.
std::vector<std::string> paths_like(const std::string& typed) {
  namespace fs = std::filesystem;
  std::string folder = typed.substr(0, typed.rfind('/') + 1);
  std::vector<std::string> all;
  std::error_code error;
  for (fs::directory_iterator at(folder.empty() ? "." : folder, error), end; !error && at != end; at.increment(error)) {
    std::error_code ignored;
    std::string name = at->path().filename();
    if (name.starts_with('.') && !typed.substr(folder.size()).starts_with('.')) continue;
    if (at->is_directory(ignored)) all.push_back(folder + name + "/");
    if (at->path().extension() == ".f2d") all.push_back(folder + name);
  }
  return all;
}

// The chain of names, selections and brackets that ends at `end`.
std::string receiver_before(const std::string& line, std::size_t end) {
  std::size_t start = end;
  for (int depth = 0; start > 0; --start) {
    char c = line[start - 1];
    depth += c == ')' || c == ']' ? 1 : c == '(' || c == '[' ? -1 : 0;
    if (depth < 0 || (depth == 0 && !is_in_name(c) && c != '.' && c != '(' && c != '[')) break;
  }
  return line.substr(start, end - start);
}

// The receiver is checked, and never run.
std::vector<std::string> members_of(Session& session, const std::string& receiver) {
  std::vector<std::string> all;
  std::size_t first = session.statements().size();
  Transcript silent;
  if (session.check("<input>", "(" + receiver + ")", silent) == Status::success) {
    for (Name label : session.members_of(session.statements().back().type)) all.push_back(*label);
  }
  session.truncate(first);
  return all;
}

}  // namespace

Completions complete(Session& session, const Ladder& ladder, std::span<const std::string_view> commands,
                     const std::string& line) {
  std::size_t start = line.size();
  while (start > 0 && is_in_name(line[start - 1])) --start;
  std::size_t space = line.find(' ');
  auto is_command = [&](std::string_view name) {
    return line.starts_with(':') && space > 1 && name.starts_with(line.substr(0, space));
  };
  std::size_t import = line.rfind("import \"");
  std::vector<std::string> words;
  if (line.starts_with(':') && space == std::string::npos) {
    start = 0;
    words.assign(commands.begin(), commands.end());
  } else if (is_command(":load") || is_command(":save")) {
    start = line.find_first_not_of(' ', space) != std::string::npos ? line.find_first_not_of(' ', space) : line.size();
    words = paths_like(line.substr(start));
  } else if (import != std::string::npos && line.find('"', line.find('"', import) + 1) == std::string::npos) {
    start = line.find('"', import) + 1;
    words = paths_like(line.substr(start));
    for (std::string_view path : library_paths()) words.emplace_back(path);
  } else if (is_command(":rung")) {
    for (const Calculus* rung : ladder) words.emplace_back(rung->name);
  } else if (is_command(":rules")) {
    for (std::string_view rule : session.syntax().calculus.rules.names()) words.emplace_back(rule);
  } else if (start > 0 && line[start - 1] == '.' && !receiver_before(line, start - 1).empty()) {
    words = members_of(session, receiver_before(line, start - 1));
  } else {
    words = {"val",    "def",    "type", "trait", "object", "import", "assume", "query", "lambda",
             "Lambda", "forall", "true", "false", "Int",    "Bool",   "String", "Unit"};
    for (Name name : session.names_in_scope()) words.push_back(*name);
  }
  std::erase_if(words, [&](const std::string& word) { return !word.starts_with(line.substr(start)); });
  std::ranges::sort(words);
  words.erase(std::unique(words.begin(), words.end()), words.end());
  return {line.size() - start, std::move(words)};
}

}  // namespace f2dot
