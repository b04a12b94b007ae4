#include "problem/reader/step_arguments.hpp"

#include "input/error.hpp"
#include "input/numbers.hpp"
#include "trace/terms.hpp"
#include "transform/chain.hpp"

namespace rasterscope {

Vec3 SpokenFigure::centre_now(const std::vector<Numbers>& some) const {
    Vec3 sum{};
    for (const Numbers& point : some) {
        const Vec4 image = so_far * Vec4(point[0], point[1], point.size() == 3 ? point[2] : 0, 1);
        sum += Vec3(image) / (image.w * static_cast<double>(some.size()));
    }
    return {tidied(sum.x), tidied(sum.y), tidied(sum.z)};
}

std::optional<std::pair<int, double>> level_of(const Argument& equation) {
    for (int axis = 0; axis < 3; ++axis)
        if (equation.numbers[(axis + 1) % 3] == 0 && equation.numbers[(axis + 2) % 3] == 0)
            return std::pair(axis, equation.numbers[3] / equation.numbers[axis] + 0.0);
    return std::nullopt;
}

std::string StepArguments::noun() const {
    return std::array{"the translation", "the scaling", "the rotation",
                      "the reflection",  "the shear",   "the projection"}
        .at(static_cast<std::size_t>(words.verb));
}

bool StepArguments::is_in_degrees(const Argument& number) const {
    return tokens[number.tokens.end].is("°|deg|degree|degrees");
}

std::string StepArguments::text(const Vec3& point) const {
    return point_text(point, dimensions);
}

void StepArguments::fail_unused(const Argument& argument) const {
    fail("{} has no use for {}", noun(), in_quotes(tokens.text(argument.tokens.first, argument.tokens.end)));
}

std::vector<Argument> StepArguments::take(Argument::Kind kind) {
    const auto first = std::stable_partition(rest.begin(), rest.end(),
                                             [kind](const Argument& one) { return one.kind != kind; });
    std::vector<Argument> taken(first, rest.end());
    rest.erase(first, rest.end());
    return taken;
}

double StepArguments::take_axis(int axis) {
    double way = 0;
    std::erase_if(rest, [&](const Argument& one) {
        const bool is_it = one.kind == Argument::Kind::axis && one.numbers[0] == axis;
        way = is_it && way >= 0 ? one.numbers[1] : way;
        return is_it;
    });
    return way;
}

Vec3 StepArguments::point_of(const Argument& argument) {
    const std::string quoted = in_quotes(tokens.text(argument.tokens.first, argument.tokens.end));
    if (argument.numbers.empty()) {
        const Vec3 point = figure.centre_now(argument.members.empty() ? figure.points : argument.members);
        const bool has_moved = figure.so_far != Matrix4(1);
        if (has_moved || argument.members.size() != 1)
            notes.push_back(fmt::format("{} is taken as ({}){}{}.", quoted, text(point),
                                        argument.members.size() != 1 ? ", the mean of the points" : "",
                                        has_moved ? ", after the steps before" : ""));
        return point;
    }
    if (std::ssize(argument.numbers) != dimensions && !tokens[argument.tokens.first].is("origin"))
        fail("{} has {}, and the figure's points have {}", quoted,
             count_of(std::ssize(argument.numbers), "number"), dimensions);
    Vec3 point{};
    std::copy(argument.numbers.begin(), argument.numbers.end(), &point.x);
    return point;
}

std::vector<Vec3> StepArguments::take_points(Argument::Kind kind, std::size_t most) {
    std::vector<Vec3> points;
    std::size_t last_end = 0;
    for (const Argument& argument : take(kind)) {
        // A point may be spoken of again, but "from P to Q" is two even where they coincide.
        const bool is_listed =
            most > 1 && tokens[last_end].is("to|and|,") && argument.tokens.first <= last_end + 3;
        if (const Vec3 point = point_of(argument); points.empty() || points.back() != point || is_listed)
            points.push_back(point);
        last_end = argument.tokens.end;
        if (points.size() > most)
            fail_unused(argument);
    }
    return points;
}

std::vector<std::pair<int, double>> StepArguments::take_by_axis() {
    const std::vector<Argument> numbers = take(Argument::Kind::number);
    std::vector<Argument> axes = take(Argument::Kind::axis);
    for (const Argument& number : numbers)
        if (is_in_degrees(number))
            fail_unused(number);
    if (axes.size() > numbers.size())
        axes.erase(std::unique(axes.begin(), axes.end(),
                               [](const Argument& a, const Argument& b) { return a.numbers == b.numbers; }),
                   axes.end());
    if (!axes.empty() && numbers.size() > axes.size())
        fail_unused(numbers.back());
    if (numbers.size() > 1 && axes.size() > numbers.size())
        fail("{} names {} and has {}", noun(), count_of(std::ssize(axes), "direction"),
             count_of(std::ssize(numbers), "number"));
    std::vector<std::pair<int, double>> pairs;
    for (std::size_t i = 0; i < std::max(numbers.size(), axes.size()) && !numbers.empty(); ++i) {
        const double number = numbers[std::min(i, numbers.size() - 1)].numbers[0];
        pairs.push_back(axes.empty()
                            ? std::pair(-1, number)
                            : std::pair(static_cast<int>(axes[i].numbers[0]), number * axes[i].numbers[1]));
    }
    std::erase_if(rest, [&](const Argument& one) {
        const bool is_value = one.kind == Argument::Kind::equation && !one.is_anchored && level_of(one) &&
                              !tokens[one.tokens.first - 1].is("line|plane");
        if (is_value)
            pairs.push_back(*level_of(one));
        return is_value;
    });
    for (const auto& pair : pairs)
        if (pair.first >= dimensions)
            fail("{} is along z, and the figure's points have no z", noun());
    return pairs;
}

std::optional<Vec3> StepArguments::take_vector(double usual, bool spreads) {
    const std::vector<std::pair<int, double>> pairs = take_by_axis();
    if (pairs.empty())
        return std::nullopt;
    if (pairs.front().first < 0 && pairs.size() == 1 && spreads)
        return Vec3(pairs.front().second);
    if (pairs.front().first < 0 && std::ssize(pairs) != dimensions)
        fail("{} has {}, and no word says along which axis: {}", noun(),
             count_of(std::ssize(pairs), "number"),
             join(pairs, ", ", [](const auto& pair) { return number_text(pair.second); }));
    Vec3 vector(usual);
    std::array<bool, 3> is_named{};
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        const int axis = pairs[i].first < 0 ? static_cast<int>(i) : pairs[i].first;
        if (std::exchange(is_named.at(axis), true))
            fail("{} has no use for \"{}\", a second number along {}", noun(), number_text(pairs[i].second),
                 "xyz"[axis]);
        vector[axis] = pairs[i].second + 0.0;
    }
    return vector;
}

} // namespace rasterscope
