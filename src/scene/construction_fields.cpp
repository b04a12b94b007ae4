#include "catalog/recipe.hpp"
#include "input/error.hpp"
#include "scene/field_makers.hpp"
#include "transform/space.hpp"

#include <deque>

namespace rasterscope {
namespace {

/// A given that a shape may be without is a text, which is empty then.
bool may_be_absent(const Given& given) {
    return given.usual.empty() && (given.need == Given::Need::optional || !given.instead_of.empty());
}

FieldValue field_value(const Given& given, const Givens& givens) {
    const auto found = givens.find(given.name);
    if (may_be_absent(given) || given.kind == Given::Kind::text)
        return found == givens.end() ? "" : value_text(given, found->second);
    const Numbers& numbers = found->second.numbers;
    if (given.kind == Given::Kind::points && given.count.last > 1)
        return given.dimensions == 2 ? FieldValue(points_of(numbers)) : triples_of(numbers);
    return numbers.size() == 1   ? FieldValue(numbers.front())
           : numbers.size() == 2 ? FieldValue(points_of(numbers).front())
                                 : triples_of(numbers).front();
}

GivenValue given_value(const Given& given, const FieldValue& value) {
    GivenValue read;
    const auto add = [&read](const auto& point) {
        for (int axis = 0; axis < point.length(); ++axis)
            read.numbers.push_back(point[axis]);
    };
    if (const auto* text = std::get_if<std::string>(&value))
        return parse_value(given, *text);
    if (const auto* number = std::get_if<double>(&value))
        return {{*number}};
    if (const auto* point = std::get_if<Vec2>(&value))
        return value_of(*point);
    if (const auto* points = std::get_if<std::vector<Vec2>>(&value))
        return value_of(*points);
    const auto* triples = std::get_if<std::vector<Vec3>>(&value);
    for (const Vec3& triple : triples != nullptr ? *triples : std::vector{std::get<Vec3>(value)})
        add(triple);
    return read;
}

void set_given(Construction& shape, const Given& given, const FieldValue& value) {
    if (const auto* text = std::get_if<std::string>(&value);
        text != nullptr && may_be_absent(given) && trimmed(*text).empty()) {
        shape.givens.erase(given.name);
        if (!given.instead_of.empty())
            shape.givens.insert(*example_of(*shape.recipe).givens.find(given.instead_of));
        return;
    }
    GivenValue read = given_value(given, value);
    settle(given, read);
    shape.givens[given.name] = std::move(read);
    shape.givens.erase(given.instead_of);
}

/// A field's words have to outlive it.
std::string_view kept_words(std::string text) {
    static std::deque<std::string> texts;
    text[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(text[0])));
    return texts.emplace_back(std::move(text));
}

Field<Shape> field_for(const Given& given) {
    Field<Shape> field{
        join(split_at(given.name, '-'), "_"),
        kept_words(given.is_chain ? "steps" : join(split_at(given.name, '-'), " ")),
        kept_words(fmt::format("{}: {}{}{}", given.title, given.form, given.detail.empty() ? "" : "; ",
                               given.detail)),
        may_be_absent(given)  ? Presence::optional
        : given.usual.empty() ? Presence::required
                              : Presence::usual,
        [&given](const Shape& shape) { return field_value(given, shape.as<Construction>()->givens); },
        [&given](Shape& shape, const FieldValue& value) {
            set_given(std::get<Construction>(shape.geometry), given, value);
        },
        join(given.choices, "|") == given.form ? given.choices : Names()};
    // Only another given that takes its place leaves a shape without one that it needs.
    field.condition = [&given](const Shape& shape) {
        return may_be_absent(given) || shape.as<Construction>()->has(given.name);
    };
    field.unmet = "another key stands in its place";
    return field;
}

} // namespace

Fields<Shape> construction_fields(const Recipe& recipe) {
    Fields<Shape> fields;
    for (const Given& given : recipe.givens)
        if (!given.is_roundabout)
            fields.insert(given.instead_of.empty() ? fields.end() : fields.end() - 1, field_for(given));
    return fields;
}

} // namespace rasterscope
