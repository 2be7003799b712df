#include "tools/f2dot/coq_facts.hpp"

#include "common/base/stack.hpp"
#include "common/report/json.hpp"
#include "common/syntax/shapes.hpp"

namespace f2dot::coq {
namespace {

constexpr std::size_t large = 300;

struct Part {
  Type type;
  std::uint32_t binders;
};

std::vector<Part> parts(Type type) {
  Fields fields = fields_of(type);
  std::vector<Part> all{{fields.types[0], 0}, {fields.types[1], 0}, {fields.scope.body, 1}};
  std::erase_if(all, [](const Part& part) { return part.type == nullptr; });
  return all;
}

std::string applied(const std::vector<std::string>& words) { return "(" + join(words, " ") + ")"; }

}  // namespace

bool Facts::is_large(Type type) { return size(type) == large; }

std::size_t Facts::size(Type type) {
  if (auto known = sizes_.find(type->canonical); known != sizes_.end()) return known->second;
  std::size_t sum = 1;
  for (Part part : parts(type)) sum += deep([&] { return size(part.type); });
  return sizes_[type->canonical] = std::min(sum, large);
}

std::string Facts::fresh(const std::vector<Type>& types) {
  if (std::ranges::none_of(types, [&](Type type) { return is_large(type); })) return "eq_refl";
  std::string all = "NoTypes";
  for (auto type = types.rbegin(); type != types.rend(); ++type) all = applied({"MoreTypes", measures(*type), all});
  return applied({"Fresh", all, "eq_refl"});
}

std::string Facts::in_scope(Type type) {
  return is_large(type) ? applied({"InScope", measures(type), "eq_refl"}) : "eq_refl";
}

std::string Facts::independent(Type result) {
  return is_large(result) ? applied({"Independent", measures(result), "eq_refl"}) : "eq_refl";
}

std::string Facts::opens(const Scope& scope, const Variable* x) {
  return opens(x, 0, scope.body, syntax_.open(scope, x));
}

std::string Facts::measures(Type type) {
  if (!is_large(type)) return applied({"MeasureSmall", define_.type(type)});
  std::string statement =
      join({"measures", define_.type(type), define_.variable(type->innermost), std::to_string(type->reach)}, " ");
  if (proved_.contains(statement)) return proved_.at(statement);
  std::vector<std::string> words{"Measure" + std::string(type->form->name)};
  for (Part part : parts(type)) words.push_back(deep([&] { return measures(part.type); }));
  words.emplace_back("eq_refl");
  return lemma(statement, applied(words));
}

std::string Facts::opens(const Variable* x, std::uint32_t index, Type body, Type opened) {
  std::string place = define_.variable(x) + " " + std::to_string(index);
  std::string subjects = join({place, define_.type(body), define_.type(opened)}, " ");
  if (!is_large(body)) return applied({"Opens", subjects, "eq_refl"});
  if (body->reach <= index) return applied({"OpenClosed", place, measures(body), "eq_refl"});
  std::string statement = "opens " + subjects;
  if (proved_.contains(statement)) return proved_.at(statement);
  std::vector<std::string> words{"Open" + std::string(body->form->name)};
  std::vector<Part> before = parts(body), after = parts(opened);
  for (std::size_t i = 0; i < before.size(); ++i)
    words.push_back(deep([&] { return opens(x, index + before[i].binders, before[i].type, after[i].type); }));
  return lemma(statement, applied(words));
}

std::string Facts::lemma(const std::string& statement, const std::string& proof) {
  std::string name = "f_" + std::to_string(proved_.size() + 1);
  text_ += "Lemma " + name + " : " + statement + ". Proof. exact " + proof + ". Qed.\n";
  return proved_[statement] = name;
}

}  // namespace f2dot::coq
