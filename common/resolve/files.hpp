#pragma once

#include <string>

namespace f2dot {

/// Where `import` finds files.
class Files {
 public:
  /// The same for all paths to one file; empty if there is no such file.
  [[nodiscard]] virtual std::string identity(const std::string& path) const = 0;
  /// Throws a Diagnostic if it cannot.
  [[nodiscard]] virtual std::string read(const std::string& path) const = 0;

 protected:
  ~Files() = default;
};

}  // namespace f2dot
