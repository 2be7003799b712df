#include "common/driver/console.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "common/base/stack.hpp"
#include "common/report/json.hpp"
#include "common/text/source.hpp"

namespace f2dot::console {
namespace {

struct Unwritable {
  int error;
};

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

[[noreturn]] void fail(const std::string& path, const char* action) {
  throw Diagnostic{Status::bad_input,
                   {},
                   std::string("cannot ") + action + " this file: " + std::strerror(errno),
                   {},
                   {},
                   {.file = unicode::cut(path, 200)}};
}

}  // namespace

// Whoever closed the pipe has read all that they wanted. The work goes on, since its status is still to be told.
void out(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() && errno != EPIPE) throw Unwritable{errno};
}

void flush() {
  if (std::fflush(stdout) != 0 && errno != EPIPE) throw Unwritable{errno};
}

bool is_unread() { return std::ferror(stdout) != 0; }

// Results come out before the diagnostic that follows them. A failure to write them is noticed later.
void err(std::string_view text) {
  static_cast<void>(std::fflush(stdout));
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

bool is_terminal(int descriptor) { return isatty(descriptor) != 0; }

std::size_t width() {
  constexpr std::size_t usual = 80, narrowest = 30;
  winsize size{};
  if (!is_terminal(STDOUT_FILENO)) return 0;
  return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col >= narrowest ? size.ws_col : usual;
}

bool has_colour(int descriptor) {
  const char* refused = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  return is_terminal(descriptor) && (refused == nullptr || *refused == '\0') &&
         (terminal == nullptr || std::string_view(terminal) != "dumb");
}

std::string read(const std::string& path, std::size_t limit) {
  File opened(path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), std::fclose);
  std::FILE* file = path == "-" ? stdin : opened.get();
  if (file == nullptr) fail(path, "read");
  std::string bytes;
  std::array<char, 1U << 16U> block;  // NOLINT(cppcoreguidelines-pro-type-member-init): fread fills it
  for (std::size_t count = 1; count != 0 && bytes.size() <= limit;) {
    count = std::fread(block.data(), 1, block.size(), file);
    bytes.append(block.data(), count);
  }
  if (std::ferror(file) != 0) fail(path, "read");
  return bytes;
}

void write(const std::string& path, std::string_view text) {
  File file(std::fopen(path.c_str(), "wb"), std::fclose);
  if (!file || std::fwrite(text.data(), 1, text.size(), file.get()) != text.size() || std::fflush(file.get()) != 0)
    fail(path, "write");
}

const Files& files() {
  struct Disk final : Files {
    [[nodiscard]] std::string identity(const std::string& path) const override {
      std::error_code ignored;
      return std::filesystem::is_regular_file(path, ignored) ? std::filesystem::canonical(path, ignored).string() : "";
    }
    [[nodiscard]] std::string read(const std::string& path) const override {
      return console::read(path == "-" ? "./-" : path, source_limit);
    }
  };
  static const Disk disk;
  return disk;
}

void Reporter::warning(const Diagnostic& warning) {
  if (!json_) diagnostic(warning);
}

void Reporter::reply(const Reply& reply) {
  if (json_) return out(to_json(reply) + "\n");
  if (!reply.text.empty()) out(reply.text + "\n");
}

void Reporter::diagnostic(const Diagnostic& diagnostic) {
  json_ ? out(to_json(diagnostic) + "\n") : err(render(diagnostic, has_colour(STDERR_FILENO)));
}

int guard(const std::string& program, std::span<char*> argv, FunctionRef<Status()> body) {
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
#ifdef __GLIBC__
  // `fuzz` and `compare` end many sessions. Giving each one's memory back, only to ask again, would take most of the
  // time.
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  mallopt(M_MMAP_THRESHOLD, 8 << 20);
#endif
  Diagnostic problem{Status::success, {}, {}};
  try {
    problem.status = deep(body);
    flush();
    return static_cast<int>(problem.status);
  } catch (const Unwritable& cause) {
    problem = {Status::bad_input, {}, std::string("cannot write the output: ") + std::strerror(cause.error)};
  } catch (Diagnostic& thrown) {
    problem = std::move(thrown);
  } catch (const std::bad_alloc&) {
    problem = {Status::bad_input, {}, "out of memory"};
  } catch (const std::exception& error) {
    problem = {Status::internal, {}, std::string("internal error: ") + error.what()};
  }
  // What is wrong with no file in particular may be the use of --json itself, so it is also said in words.
  bool is_about_a_file = !problem.place.file.empty();
  bool wants_json = std::ranges::any_of(argv, [](std::string_view word) { return word == "--json"; });
  if (!is_about_a_file) problem.place.file = program;
  if (wants_json) static_cast<void>(std::fputs((to_json(problem) + "\n").c_str(), stdout));
  if (!wants_json || !is_about_a_file) err(render(problem, has_colour(STDERR_FILENO)));
  return static_cast<int>(problem.status);
}

}  // namespace f2dot::console
