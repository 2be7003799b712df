#include "tests/coq/coq.hpp"

#include "common/fuzz/generator.hpp"

namespace f2dot::test {
namespace {

std::string saving(const std::string& text, const std::string& file) {
  return "cat >$T/" + file + " <<'END OF TEXT'\n" + text + "\nEND OF TEXT\n";
}

}  // namespace

Finished coqc(const std::string& text) {
  return shell(saving(text, "Test.v") +
               "ulimit -s $(ulimit -Hs); coqc -Q build-coq F2dot $T/Test.v >$T/said 2>&1; status=$?; cat $T/said\n"
               "line=$(sed -n 's/^File .*, line \\([0-9]*\\),.*/\\1/p' $T/said | tail -n 1)\n"
               "[[ -z $line ]] || head -n $line $T/Test.v | sed -n '/^Module /h; ${x;p;x;p}'; exit $status");
}

void check_in_coq(const std::string& prelude, const std::vector<std::string>& files) {
  constexpr std::string_view import = "From F2dot Require Import Certificates.";
  std::string all = std::string(import) + "\n" + prelude;
  for (std::size_t i = 0; i < files.size(); ++i) {
    std::string file = files[i];
    file.erase(file.find(import), import.size());
    all += "Module M" + std::to_string(i) + ". " + file + "\nEnd M" + std::to_string(i) + ".\n";
  }
  Finished checked = coqc(all);
  CHECK_MESSAGE(checked.status == 0, checked.output);
}

std::vector<Sample> corpus() {
  std::vector<Sample> all;
  for (const fs::path& file : files_under("corpus", ".f2d")) all.push_back({file.filename(), read_file(file)});
  return all;
}

std::vector<Sample> generated(std::size_t for_each_rung) {
  std::vector<Sample> all;
  std::vector<const Calculus*> covered(ladder().begin(), ladder().end());
  covered.push_back(&rung("dotmut"));
  for (const Calculus* calculus : covered) {
    for (std::size_t seed = 1; seed <= for_each_rung; ++seed) {
      all.push_back(
          {std::string(calculus->name) + " seed " + std::to_string(seed), Generator(*calculus, seed).program()});
    }
  }
  return all;
}

Finished f2dot_on(const std::string& program, const std::string& arguments) {
  return shell(saving(program, "test.f2d") + "f2dot " + arguments +
               " $T/test.f2d 2>$T/errors || { s=$?; cat $T/errors; exit $s; }");
}

}  // namespace f2dot::test
