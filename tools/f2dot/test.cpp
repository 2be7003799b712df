#include "tools/f2dot/test.hpp"

#include <set>

#include "calculi/ladder.hpp"
#include "common/driver/console.hpp"
#include "common/report/json.hpp"
#include "common/session/marking.hpp"
#include "common/text/lexer.hpp"
#include "tools/f2dot/files.hpp"
#include "tools/f2dot/table.hpp"

namespace f2dot {
namespace {

namespace fs = std::filesystem;

/// Prints each mark as it comes. One file that cannot be read does not keep the others from being marked.
class Marker {
 public:
  explicit Marker(bool json) : json_(json) {}

  Status status = Status::success;

  Mark one(const std::string& file, FunctionRef<Mark()> find_mark, const JsonObject& more = {}) {
    Mark result;
    try {
      result = find_mark();
      if (!result.failure.empty()) status = worse(status, Status::rejected);
    } catch (const Diagnostic& problem) {
      result = {.failure = "it cannot be marked", .error = problem, .line = problem.place.line};
      status = Status::bad_input;
    }
    ++(result.failure.empty() ? passed_ : failed_);
    json_ ? console::out(as_json(file, result, more.str())) : print(file, result);
    return result;
  }

  void sum_up() const {
    if (!json_) console::out(std::to_string(passed_) + " passed, " + std::to_string(failed_) + " failed\n");
  }

 private:
  static std::string as_json(const std::string& file, const Mark& result, const std::string& more) {
    JsonObject row;
    row.text("kind", "test").text("file", file).raw("passed", result.failure.empty() ? "true" : "false");
    if (!result.failure.empty()) row.number("line", result.line).text("message", result.failure);
    if (!result.reasons.empty()) row.texts("reasons", result.reasons);
    if (!result.changes.empty()) row.texts("changes", result.changes);
    if (result.error) row.raw("error", to_json(*result.error));
    std::string own = row.str();
    return (more.size() > 2 ? own.substr(0, own.size() - 1) + ", " + more.substr(1) : own) + "\n";
  }

  static void print(const std::string& file, const Mark& result) {
    console::out(result.failure.empty() ? "ok    " + file + "\n" : "FAIL  " + file + ": " + result.failure + "\n");
    for (const std::string& reason : result.reasons) console::out("        " + reason + "\n");
    for (const std::string& change : result.changes)
      console::out("      note: only the holes are marked; " + change + "\n");
    if (result.error) console::err(render(*result.error, false));
  }

  bool json_;
  std::size_t passed_ = 0, failed_ = 0;
};

bool states_answers(const std::string& file) try {
  return !expectations_in(all_rungs(), file, decode(file, console::read(file, source_limit)), {}).empty();
} catch (const Diagnostic&) {
  return true;  // marking it will say what is wrong
}

// The files that these import, by their identities.
std::set<std::string> imported_by(const std::vector<std::string>& files) {
  std::set<std::string> all;
  for (const std::string& file : files) try {
      Sources sources;
      Names names;
      std::vector<Token> tokens = tokenize(sources.add(file, console::read(file, source_limit)), names);
      for (std::size_t i = 1; i < tokens.size(); ++i) {
        if (tokens[i].kind != TokenKind::string || *tokens[i - 1].text != "import") continue;
        std::string path = fs::path(file).parent_path() / *tokens[i].text;
        all.insert({console::files().identity(path), console::files().identity(path + ".f2d")});
      }
    } catch (const Diagnostic&) {
      continue;
    }
  all.erase("");
  return all;
}

void mark_each(const Arguments& arguments, Marker& marker) {
  auto one = [&](const std::string& file, FunctionRef<std::string()> read) {
    marker.one(file, [&] { return mark(all_rungs(), file, read(), arguments.options); });
  };
  if (arguments.text) one("<text>", [&] { return *arguments.text; });
  std::vector<std::string> files = files_among(arguments.operands), regular = files;
  std::erase_if(
      regular, [](const std::string& file) { return console::files().identity(file).empty(); });  // a pipe is read once
  std::set<std::string> helpers = imported_by(regular);
  for (const std::string& file : files) {
    if (!helpers.contains(console::files().identity(file)) || states_answers(file))
      one(file, [&] { return console::read(file, source_limit); });
  }
  marker.sum_up();
}

std::vector<std::string> folders_between(const std::string& top, const fs::path& file) {
  std::vector<std::string> folders;
  for (const fs::path& part : file.parent_path().lexically_relative(top)) {
    if (part != "." && part != ".." && !part.empty()) folders.push_back(part);
  }
  return folders;
}

struct Exercise {
  std::string file, name;
  std::vector<std::string> folders;  // within the key
};

// Of several with its name, the one whose folders the file is in too.
const Exercise* exercise_for(const std::vector<Exercise>& all, const std::string& file,
                             const std::vector<std::string>& folders) {
  const Exercise* best = nullptr;
  for (const Exercise& e : all) {
    if (exercise_of(e.file) != exercise_of(file) || !exercise_of(file)) continue;
    bool is_in_place =
        e.folders.size() <= folders.size() && std::equal(e.folders.rbegin(), e.folders.rend(), folders.rbegin());
    if (best == nullptr || (is_in_place && !e.folders.empty())) best = &e;
  }
  return best;
}

void mark_class(const Arguments& arguments, const std::string& key, Marker& marker) {
  std::vector<Exercise> exercises;
  std::set<std::optional<std::string>> helpers;
  for (const std::string& file : files_among({key})) {
    std::vector<std::string> folders = folders_between(key, file), name = folders;
    name.push_back(exercise_of(file).value_or(file));
    states_answers(file) ? exercises.push_back({file, join(name, "/"), folders})
                         : void(helpers.insert(exercise_of(file)));
  }
  if (exercises.empty())
    throw Diagnostic{Status::bad_input, {}, "no file of this key states any answers", {}, {}, {.file = key}};
  Table table;
  for (const Exercise& e : exercises) table.exercises.push_back(e.name);
  for (const std::string& top : arguments.operands) {
    for (const std::string& file : files_among({top})) {
      std::vector<std::string> folders = folders_between(top, file);
      std::string student = !folders.empty() ? folders[0] : file != top ? top : fs::path(file).parent_path().string();
      const Exercise* e = exercise_for(exercises, file, folders);
      if (e == nullptr) {
        if (!helpers.contains(exercise_of(file)))
          console::err("note: " + file + " is not marked, since the key has no file of that name\n");
        table.marks[student];
        continue;
      }
      auto find_mark = [&] {
        return mark_against(all_rungs(), {e->file, console::read(e->file, source_limit)},
                            {file, console::read(file, source_limit)}, arguments.options);
      };
      table.add(student, e->name,
                marker.one(file, find_mark, JsonObject().text("student", student).text("exercise", e->name)));
    }
  }
  marker.sum_up();
  if (!arguments.json) console::out("\n" + table.show());
}

}  // namespace

Status test_files(const Arguments& arguments) {
  if (arguments.operands.empty() && (!arguments.text || arguments.against))
    wrong_usage("`test` needs files or folders");
  Marker marker(arguments.json);
  arguments.against ? mark_class(arguments, *arguments.against, marker) : mark_each(arguments, marker);
  return marker.status;
}

}  // namespace f2dot
