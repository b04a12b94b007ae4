#include "problem/reader/spoken_steps.hpp"

#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/numbers.hpp"
#include "transform/chain.hpp"

#include <glm/trigonometric.hpp>

namespace rasterscope {
namespace {

using Steps = std::vector<std::string>;

/// There is a function for each verb.
class StepSpeller : StepArguments {
public:
    using StepArguments::StepArguments;

    Steps run() {
        constexpr std::array verbs{&StepSpeller::translate, &StepSpeller::scale, &StepSpeller::rotate,
                                   &StepSpeller::reflect,   &StepSpeller::shear, &StepSpeller::project};
        take(Argument::Kind::figure);
        const Coord times = take_repeats();
        const Steps once = (this->*verbs.at(static_cast<std::size_t>(words.verb)))();
        if (!rest.empty())
            fail_unused(rest.front());
        Steps steps;
        for (Coord i = 0; i < times; ++i)
            append(steps, once);
        return steps;
    }

private:
    /// "Twice" or "three times", but for a scaling, whose factor that is.
    Coord take_repeats() {
        const auto count = std::find_if(rest.begin(), rest.end(), [&](const Argument& one) {
            return one.kind == Argument::Kind::number &&
                   (tokens[one.tokens.first].is("twice|thrice") || tokens[one.tokens.end].is("times"));
        });
        if (count == rest.end() || words.verb == Verb::scale)
            return 1;
        const Coord times = at_place(
            "the number of times", [&] { return checked_whole(count->numbers[0], 1, limits::chain_steps); });
        rest.erase(count);
        return times;
    }

    std::string about_pivot() {
        const std::vector<Vec3> pivots = take_points(Argument::Kind::anchor, 1);
        if (pivots.empty() && says("about|around|pivot|keeping"))
            fail("the pivot of {} is missing", noun());
        return pivots.empty() ? "" : " about " + text(pivots.front());
    }

    Steps translate() {
        if (const std::vector<Vec3> targets = take_points(Argument::Kind::target, 1); !targets.empty()) {
            const std::vector<Vec3> sources = take_points(Argument::Kind::anchor, 1);
            if (sources.empty() && figure.points.size() > 1)
                fail("the translation does not say which point goes to ({})", text(targets[0]));
            return {"translate " +
                    text(targets[0] - (sources.empty() ? figure.centre_now(figure.points) : sources[0]))};
        }
        Steps steps;
        for (const Argument& amount : take(Argument::Kind::amount))
            steps.push_back("translate " + text(point_of(amount)));
        if (const std::optional<Vec3> by = steps.empty() ? take_vector(0, false) : std::nullopt)
            steps.push_back("translate " + text(*by));
        if (steps.empty())
            fail("the translation is missing its distances");
        return steps;
    }

    Steps scale() {
        const std::vector<Vec3> amounts = take_points(Argument::Kind::amount, 1);
        std::optional<Vec3> by = amounts.empty() ? take_vector(1, true) : amounts.front();
        if (!by)
            fail("the scaling is missing its factor");
        bool is_down = false;
        for (std::size_t i = words.tokens.first; i < words.tokens.end; ++i)
            is_down = is_down || (tokens[i].is("down") && !tokens[i - 1].is("write|note|put"));
        if ((says("shrink|shrinks|shrunk|reduce|reduced|compress|compressed|smaller") || is_down) &&
            std::min(by->x, by->y) >= 1) {
            by = 1.0 / glm::max(*by, 1.0);
            notes.push_back(fmt::format("The reduction is taken as a scale of {}.", text(*by)));
        }
        return {"scale " + text(*by) + about_pivot()};
    }

    /// Whether the word that is nearest to an angle says clockwise.
    bool is_clockwise(const std::vector<Argument>& angles, std::size_t which) const {
        const std::size_t first = which == 0 ? words.tokens.first : angles[which].tokens.first;
        const std::size_t end = which + 1 < angles.size() ? angles[which + 1].tokens.first : words.tokens.end;
        for (std::size_t i = first; i < end; ++i)
            if ((tokens[i].is("negative") && tokens[i + 1].is("direction|sense")) ||
                tokens[i].is("clockwise|cw") || (tokens[i].is("clock") && tokens[i + 1].is("wise|-")))
                return !tokens[i - (tokens[i - 1].is("-") ? 2 : 1)].is("anti|counter");
        return false;
    }

    /// One for each angle, or for each axis if they share an angle.
    Steps axes_in_space(std::size_t count) {
        std::vector<Argument> axes = take(Argument::Kind::axis);
        if (count == 1)
            axes.erase(
                std::unique(axes.begin(), axes.end(),
                            [](const Argument& a, const Argument& b) { return a.numbers == b.numbers; }),
                axes.end());
        std::vector<Vec3> ways = take_points(Argument::Kind::direction, 1);
        for (const Argument& axis : axes)
            ways.emplace_back()[static_cast<int>(axis.numbers[0])] = axis.numbers[1];
        std::vector<Vec3> points = take_points(Argument::Kind::anchor, ways.empty() ? 2 : 1);
        if (ways.empty() && points.size() == 1 && points.front() != Vec3() && says("axis|line")) {
            notes.emplace_back("The axis is taken to run from the origin.");
            points.insert(points.begin(), Vec3());
        }
        if (points.size() == 2)
            return Steps(count, fmt::format(" about {} to {}", text(points[0]), text(points[1])));
        if (count == 1 && axes.size() > 1) {
            notes.emplace_back("It is turned by that angle about each axis, in the order written.");
            count = axes.size();
        }
        if (ways.size() != count && ways.size() != 1)
            fail("a rotation in space needs one axis for each angle: x, y or z, or two points");
        const Vec3 from = points.empty() ? Vec3() : points.front();
        Steps all;
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t own = std::min(i, ways.size() - 1);
            all.push_back(from == Vec3() && axes.size() == ways.size() && axes[own].numbers[1] > 0
                              ? fmt::format(" about {}", "xyz"[static_cast<int>(axes[own].numbers[0])])
                              : fmt::format(" about {} to {}", text(from), text(from + ways[own])));
        }
        return all;
    }

    Steps rotate() {
        const std::vector<Argument> angles = take(Argument::Kind::number);
        if (angles.empty())
            fail("the rotation is missing its angle");
        for (const Argument& angle : std::span(angles).subspan(1))
            if (!is_in_degrees(angle))
                fail_unused(angle);
        if (dimensions == 2)
            std::erase_if(rest, [](const Argument& one) {
                return one.kind == Argument::Kind::axis && one.numbers == Numbers{2, 1};
            });
        Steps steps = dimensions == 2
                          ? Steps(angles.size(), says("z") && !says("point|pivot") ? "" : about_pivot())
                          : axes_in_space(angles.size());
        for (std::size_t i = 0; i < steps.size(); ++i) {
            const std::size_t own = std::min(i, angles.size() - 1);
            steps[i].insert(0, "rotate " + number_text(angles[own].numbers[0]) +
                                   (is_clockwise(angles, own) ? " clockwise" : ""));
        }
        return steps;
    }

    std::string equation_of(const Vec3& normal, const Vec3& point) const {
        std::string left;
        for (int axis = 0; axis < dimensions; ++axis)
            if (normal[axis] != 0)
                left += fmt::format(
                    "{}{}{}",
                    normal[axis] < 0 ? "-"
                    : left.empty()   ? ""
                                     : "+",
                    std::abs(normal[axis]) == 1 ? "" : fmt::format("{:.15g}", std::abs(normal[axis])),
                    "xyz"[axis]);
        return fmt::format("{}={:.15g}", left.empty() ? "0" : left, glm::dot(normal, point) + 0.0);
    }

    std::string equation_through(const std::vector<Vec3>& points) const {
        const Vec3 normal =
            glm::cross(points[1] - points[0], dimensions == 2 ? Vec3(0, 0, 1) : points[2] - points[0]);
        if (normal == Vec3())
            fail("the mirror's points {}", dimensions == 2 ? "coincide, and do not fix a line"
                                                           : "are in one line, and do not fix a plane");
        return equation_of(normal, points[0]);
    }

    Steps reflect() {
        const std::vector<Vec3> points = take_points(Argument::Kind::anchor, dimensions);
        if (const std::vector<Vec3> normals = take_points(Argument::Kind::direction, 1); !normals.empty()) {
            if (points.size() != 1)
                fail("a mirror that is given by its normal needs one point that it passes through");
            return {"reflect " + equation_of(normals[0], points[0])};
        }
        if (const std::vector<Argument> angles = dimensions == 2 && points.size() == 1 && says("°|degrees")
                                                     ? take(Argument::Kind::number)
                                                     : std::vector<Argument>();
            angles.size() == 1) {
            // It makes that angle with the x axis.
            std::erase_if(rest, [](const Argument& one) {
                return one.kind == Argument::Kind::axis && one.numbers == Numbers{0, 1};
            });
            return {"reflect " +
                    equation_of(Vec3(rotation(angles[0].numbers[0], {0, 0, 1})[1]), points.front())};
        }
        Steps steps;
        std::erase_if(rest, [&](const Argument& one) {
            const bool is_axis =
                one.kind == Argument::Kind::axis &&
                (dimensions == 2
                     ? tokens[one.tokens.first].is("x|y")
                     : tokens[one.tokens.end + (tokens[one.tokens.end].is("-") ? 1 : 0)].is("axis"));
            const bool is_mirror =
                is_axis || one.kind == Argument::Kind::plane || one.kind == Argument::Kind::equation;
            if (is_mirror && is_axis && dimensions == 3) {
                notes.emplace_back("In space, a reflection in an axis is a half turn about it.");
                steps.push_back("rotate 180 about " + tokens[one.tokens.first].key);
            } else if (is_mirror) {
                steps.push_back("reflect " + (is_axis ? tokens[one.tokens.first].key : one.text));
            }
            // "The horizontal line y = 2" says no more than its equation.
            return is_mirror || (one.kind == Argument::Kind::axis && tokens[one.tokens.end].is("line"));
        });
        if (!steps.empty() && !points.empty())
            fail("the reflection has more than one kind of mirror; put \"then\" between them");
        if (points.size() == 1 && !says("line|plane"))
            steps.push_back("reflect " + text(points.front()));
        else if (std::ssize(points) == dimensions)
            steps.push_back("reflect " + equation_through(points));
        if (steps.empty())
            fail("the reflection is missing its mirror, such as {}",
                 dimensions == 2 ? "the x-axis or y = 2x + 1" : "the xy plane");
        return steps;
    }

    Steps shear() {
        std::string about;
        std::erase_if(rest, [&](const Argument& one) {
            const std::string& label =
                tokens[one.tokens.first - (tokens[one.tokens.first - 1].is("=") ? 2 : 1)].key;
            const bool is_reference = about.empty() && one.kind == Argument::Kind::number &&
                                      label.size() == 4 && label.ends_with("ref");
            if (is_reference)
                about = fmt::format(" about {}={}", label.front(), number_text(one.numbers[0]));
            return is_reference;
        });
        for (Argument& angle : rest)
            if (angle.kind == Argument::Kind::number && is_in_degrees(angle)) {
                notes.emplace_back("A shear by an angle is taken to have its tangent for a factor.");
                angle.numbers[0] = tidied(std::tan(glm::radians(angle.numbers[0])));
                ++angle.tokens.end;
            }
        if (dimensions == 3 && says("shx") && says("shy") && !says("shz"))
            take_axis(2);
        const std::vector<Vec3> amounts = take_points(Argument::Kind::amount, 1);
        std::vector<std::pair<int, double>> pairs = take_by_axis();
        for (const Argument& line : take(Argument::Kind::equation))
            about = about.empty() ? " about " + line.text : (fail_unused(line), "");
        if (!amounts.empty() && pairs.empty())
            pairs = {{0, amounts[0].x}, {1, amounts[0].y}};
        // Points slide along the line that stays.
        if (dimensions == 2 && pairs.size() == 1 && pairs[0].first < 0 && !about.empty())
            pairs[0].first = about.starts_with(" about y=") ? 0 : 1;
        if (pairs.empty() || pairs.front().first < 0)
            fail("the shear is missing its {}", pairs.empty() ? "factor" : "direction, x or y");
        if (pairs.size() == 1)
            return {fmt::format("shear {} {}{}", "xyz"[pairs[0].first], number_text(pairs[0].second), about)};
        std::sort(pairs.begin(), pairs.end());
        if (pairs.size() > 2 || pairs[0].first != 0 || pairs[1].first != 1 ||
            (!amounts.empty() && dimensions == 3))
            fail("books differ on a shear with these factors; give it with --do");
        notes.emplace_back(dimensions == 2 ? "The two shears are taken to act at once, as one matrix."
                                           : "x and y are taken to be sheared in proportion to z.");
        return {fmt::format("shear {}{},{}{}", dimensions == 2 ? "" : "z ", number_text(pairs[0].second),
                            number_text(pairs[1].second), about)};
    }

    Steps project() { return projection_steps(*this); }
};

} // namespace

std::vector<std::string> steps_of(const StepWords& words, const Tokens& tokens, const SpokenFigure& figure,
                                  std::vector<std::string>& notes) {
    return StepSpeller(words, tokens, figure, notes).run();
}

} // namespace rasterscope
