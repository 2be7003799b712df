//   lambda x: T. t  ~>  x => t        f [T] a  ~>  f(a)
#include <algorithm>

#include "common/fuzz/edits.hpp"
#include "common/text/lexer.hpp"
#include "common/text/parser.hpp"

namespace f2dot {
namespace {

class Erasure {
 public:
  Erasure(const std::string& program, Names& names)
      : names_(names),
        source_(sources_.add("", program)),
        tokens_(tokenize(source_, names_)),
        parsed_(parse(source_, names_)) {}

  std::string run(std::mt19937_64& random) {
    for (const surface::Term& term : parsed_.nodes.terms) {
      if (const auto* lambda = as<surface::Lambda>(&term); lambda != nullptr && random() % 3 == 0)
        parameter(term, *lambda);
      const auto* call = as<surface::Apply>(&term);
      if (call != nullptr && as<surface::TypeApply>(call->function) != nullptr && random() % 3 != 0)
        type_arguments(term, *call);
    }
    std::ranges::stable_sort(edits_, {}, [](const Edit& one) { return one.span.begin; });
    std::string text;
    std::uint32_t done = source_.base;
    for (const Edit& one : edits_) {
      if (one.span.begin < done) continue;  // it is within a type that has gone
      text.append(sources_.text({done, one.span.begin})).append(one.text);
      done = one.span.end;
    }
    return text + source_.text.substr(done - source_.base);
  }

 private:
  struct Edit {
    Span span;
    std::string text;
  };

  [[nodiscard]] const Token* token_from(std::uint32_t offset) const {
    return &*std::ranges::lower_bound(tokens_, offset, {}, [](const Token& token) { return token.span.begin; });
  }
  const Token* next(std::uint32_t offset, std::string_view symbol) const {
    const Token* at = token_from(offset);
    while (at->kind != TokenKind::fixed || *at->text != symbol) ++at;
    return at;
  }

  void parameter(const surface::Term& node, const surface::Lambda& lambda) {
    if (*token_from(node.span.begin)->text != "lambda") return;
    edits_.push_back({{node.span.begin, next(lambda.parameter->span.end, ".")->span.end}, *lambda.x + " =>"});
  }

  void type_arguments(const surface::Term& node, const surface::Apply& call) {
    const surface::Term* function = call.function;
    while (as<surface::TypeApply>(function) != nullptr) function = as<surface::TypeApply>(function)->function;
    const Token* open = next(function->span.end, "[");
    const Token* argument = token_from(call.function->span.end);
    // `(f [T]) a` and `g a [T] b` cannot be written as a call.
    if (*argument->text == ")" || token_from(node.span.begin)->span.begin != call.function->span.begin ||
        (as<surface::Apply>(function) != nullptr && token_from(function->span.end) == open)) {
      return;
    }
    edits_.push_back({{(open - 1)->span.end, argument->span.begin}, "("});
    edits_.push_back({{node.span.end, node.span.end}, ")"});
  }

  Sources sources_;
  Names& names_;
  const Source& source_;
  std::vector<Token> tokens_;
  surface::Program parsed_;
  std::vector<Edit> edits_;
};

}  // namespace

std::string erase_annotations(const std::string& program, std::mt19937_64& random,
                              std::span<const std::string_view> keywords) {
  Names names;
  names.keywords = keywords;
  return Erasure(program, names).run(random);
}

}  // namespace f2dot
