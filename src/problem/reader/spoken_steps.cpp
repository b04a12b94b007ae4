#include "problem/reader/spoken_steps.hpp"

#include "input/error.hpp"
#include "input/numbers.hpp"
#include "trace/terms.hpp"
#include "transform/chain.hpp"

#include <glm/trigonometric.hpp>

namespace rasterscope {
namespace {

using Steps = std::vector<std::string>;

/// Takes the arguments that its verb has a use for. There is a function for each verb.
class StepSpeller {
public:
    StepSpeller(const StepWords& words, const Tokens& tokens, const std::vector<Numbers>& figure,
                std::vector<std::string>& notes)
        : words_(words), tokens_(tokens), figure_(figure), notes_(notes), rest_(words.arguments),
          dimensions_(static_cast<int>(figure.front().size())) {}

    Steps run() {
        constexpr std::array verbs{&StepSpeller::translate, &StepSpeller::scale, &StepSpeller::rotate,
                                   &StepSpeller::reflect,   &StepSpeller::shear, &StepSpeller::project};
        take(Argument::Kind::figure);
        Steps steps = (this->*verbs.at(static_cast<std::size_t>(words_.verb)))();
        if (!rest_.empty())
            fail_unused(rest_.front());
        return steps;
    }

private:
    std::string noun() const {
        return std::array{"the translation", "the scaling", "the rotation",
                          "the reflection",  "the shear",   "the projection"}
            .at(static_cast<std::size_t>(words_.verb));
    }
    bool says(std::string_view words) const { return words_.says(tokens_, words); }
    std::string text(const Vec3& point) const { return point_text(point, dimensions_); }

    [[noreturn]] void fail_unused(const Argument& argument) const {
        fail("{} has no use for {}", noun(),
             in_quotes(tokens_.text(argument.tokens.first, argument.tokens.end)));
    }

    std::vector<Argument> take(Argument::Kind kind) {
        const auto first = std::stable_partition(rest_.begin(), rest_.end(),
                                                 [kind](const Argument& one) { return one.kind != kind; });
        std::vector<Argument> taken(first, rest_.end());
        rest_.erase(first, rest_.end());
        return taken;
    }

    Vec3 point_of(const Argument& argument) {
        Vec3 point{};
        if (argument.numbers.empty()) {
            for (const Numbers& one : figure_)
                point +=
                    Vec3(one[0], one[1], dimensions_ == 3 ? one[2] : 0) / static_cast<double>(figure_.size());
            notes_.emplace_back("The figure's centre is taken as the mean of its points, as they are given.");
            return {tidied(point.x), tidied(point.y), tidied(point.z)};
        }
        if (std::ssize(argument.numbers) != dimensions_ && !tokens_[argument.tokens.first].is("origin"))
            fail("{} has {}, and the figure's points have {}",
                 in_quotes(tokens_.text(argument.tokens.first, argument.tokens.end)),
                 count_of(std::ssize(argument.numbers), "number"), dimensions_);
        std::copy(argument.numbers.begin(), argument.numbers.end(), &point.x);
        return point;
    }

    /// The different ones, of which there may be `most`.
    std::vector<Vec3> take_points(Argument::Kind kind, std::size_t most) {
        std::vector<Vec3> points;
        for (const Argument& argument : take(kind)) {
            if (const Vec3 point = point_of(argument); points.empty() || points.back() != point)
                points.push_back(point);
            if (points.size() > most)
                fail_unused(argument);
        }
        return points;
    }

    std::string about_pivot() {
        const std::vector<Vec3> pivots = take_points(Argument::Kind::anchor, 1);
        if (pivots.empty() && says("about|around|pivot|keeping"))
            fail("the pivot of {} is missing", noun());
        return pivots.empty() ? "" : " about " + text(pivots.front());
    }

    /// The axis and the value of an equation such as z = 10.
    static std::optional<std::pair<int, double>> level_of(const Argument& equation) {
        for (int axis = 0; axis < 3; ++axis)
            if (equation.numbers[(axis + 1) % 3] == 0 && equation.numbers[(axis + 2) % 3] == 0)
                return std::pair(axis, equation.numbers[3] / equation.numbers[axis] + 0.0);
        return std::nullopt;
    }

    /// Numbers and axes go together in their order, whichever come first. "x = 2" is one of each. With no
    /// axis, the result has −1 for it.
    std::vector<std::pair<int, double>> take_by_axis() {
        const std::vector<Argument> numbers = take(Argument::Kind::number);
        std::vector<Argument> axes = take(Argument::Kind::axis);
        if (axes.size() > numbers.size())
            axes.erase(
                std::unique(axes.begin(), axes.end(),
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
            pairs.push_back(
                axes.empty() ? std::pair(-1, number)
                             : std::pair(static_cast<int>(axes[i].numbers[0]), number * axes[i].numbers[1]));
        }
        std::erase_if(rest_, [&](const Argument& one) {
            const bool is_value = one.kind == Argument::Kind::equation && !one.is_anchored && level_of(one) &&
                                  !tokens_[one.tokens.first - 1].is("line|plane");
            if (is_value)
                pairs.push_back(*level_of(one));
            return is_value;
        });
        for (const auto& pair : pairs)
            if (pair.first >= dimensions_)
                fail("{} is along z, and the figure's points have no z", noun());
        return pairs;
    }

    /// A number for each axis, which is `usual` for those that are not named. One alone is for all if it
    /// `spreads`.
    std::optional<Vec3> take_vector(double usual, bool spreads) {
        const std::vector<std::pair<int, double>> pairs = take_by_axis();
        if (pairs.empty())
            return std::nullopt;
        if (pairs.front().first < 0 && pairs.size() == 1 && spreads)
            return Vec3(pairs.front().second);
        if (pairs.front().first < 0 && std::ssize(pairs) != dimensions_)
            fail("{} has {}, and no word says along which axis: {}", noun(),
                 count_of(std::ssize(pairs), "number"),
                 join(pairs, ", ", [](const auto& pair) { return number_text(pair.second); }));
        Vec3 vector(usual);
        std::array<bool, 3> is_named{};
        for (std::size_t i = 0; i < pairs.size(); ++i) {
            const int axis = pairs[i].first < 0 ? static_cast<int>(i) : pairs[i].first;
            if (std::exchange(is_named.at(axis), true))
                fail("{} has no use for \"{}\", a second number along {}", noun(),
                     number_text(pairs[i].second), "xyz"[axis]);
            vector[axis] = pairs[i].second + 0.0;
        }
        return vector;
    }

    Steps translate() {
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
        if (says("shrink|shrinks|shrunk|reduce|reduced|compress|compressed|smaller|down") &&
            std::min(by->x, by->y) >= 1) {
            by = 1.0 / glm::max(*by, 1.0);
            notes_.push_back(fmt::format("The reduction is taken as a scale of {}.", text(*by)));
        }
        return {"scale " + text(*by) + about_pivot()};
    }

    /// Whether the word that is nearest to an angle says clockwise.
    bool is_clockwise(const std::vector<Argument>& angles, std::size_t which) const {
        const std::size_t first = which == 0 ? words_.tokens.first : angles[which].tokens.first;
        const std::size_t end =
            which + 1 < angles.size() ? angles[which + 1].tokens.first : words_.tokens.end;
        for (std::size_t i = first; i < end; ++i)
            if (tokens_[i].is("clockwise|cw") || (tokens_[i].is("clock") && tokens_[i + 1].is("wise|-")))
                return !tokens_[i - (tokens_[i - 1].is("-") ? 2 : 1)].is("anti|counter");
        return false;
    }

    /// One for each angle.
    Steps axes_in_space(std::size_t count) {
        const std::vector<Argument> axes = take(Argument::Kind::axis);
        std::vector<Vec3> ways = take_points(Argument::Kind::direction, 1);
        for (const Argument& axis : axes)
            ways.emplace_back()[static_cast<int>(axis.numbers[0])] = axis.numbers[1];
        std::vector<Vec3> points = take_points(Argument::Kind::anchor, ways.empty() ? 2 : 1);
        if (ways.empty() && points.size() == 1 && points.front() != Vec3() && says("axis|line")) {
            notes_.emplace_back("The axis is taken to run from the origin.");
            points.insert(points.begin(), Vec3());
        }
        if (points.size() == 2)
            return Steps(count, fmt::format(" about {} to {}", text(points[0]), text(points[1])));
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
            if (!tokens_[angle.tokens.end].is("°|deg|degree|degrees"))
                fail_unused(angle);
        if (dimensions_ == 2)
            std::erase_if(rest_, [](const Argument& one) {
                return one.kind == Argument::Kind::axis && one.numbers == Numbers{2, 1};
            });
        Steps steps = dimensions_ == 2
                          ? Steps(angles.size(), says("z") && !says("point|pivot") ? "" : about_pivot())
                          : axes_in_space(angles.size());
        for (std::size_t i = 0; i < steps.size(); ++i)
            steps[i].insert(0, "rotate " + number_text(angles[i].numbers[0]) +
                                   (is_clockwise(angles, i) ? " clockwise" : ""));
        return steps;
    }

    std::string equation_of(const Vec3& normal, const Vec3& point) const {
        std::string left;
        for (int axis = 0; axis < dimensions_; ++axis)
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

    Steps reflect() {
        const std::vector<Vec3> points = take_points(Argument::Kind::anchor, dimensions_);
        if (const std::vector<Argument> angles = dimensions_ == 2 && points.size() == 1 && says("°|degrees")
                                                     ? take(Argument::Kind::number)
                                                     : std::vector<Argument>();
            angles.size() == 1) {
            // It makes that angle with the x axis.
            std::erase_if(rest_, [](const Argument& one) {
                return one.kind == Argument::Kind::axis && one.numbers == Numbers{0, 1};
            });
            return {"reflect " +
                    equation_of(Vec3(rotation(angles[0].numbers[0], {0, 0, 1})[1]), points.front())};
        }
        Steps steps;
        std::erase_if(rest_, [&](const Argument& one) {
            const bool is_axis =
                one.kind == Argument::Kind::axis && dimensions_ == 2 && tokens_[one.tokens.first].is("x|y");
            const bool is_mirror =
                is_axis || one.kind == Argument::Kind::plane || one.kind == Argument::Kind::equation;
            if (is_mirror)
                steps.push_back("reflect " + (is_axis ? tokens_[one.tokens.first].key : one.text));
            // "The horizontal line y = 2" says no more than its equation.
            return is_mirror || (one.kind == Argument::Kind::axis && tokens_[one.tokens.end].is("line"));
        });
        if (!steps.empty() && !points.empty())
            fail("the reflection has more than one kind of mirror; put \"then\" between them");
        if (points.size() == 1 && !says("line|plane"))
            steps.push_back("reflect " + text(points.front()));
        else if (std::ssize(points) == dimensions_)
            steps.push_back("reflect " +
                            equation_of(glm::cross(points[1] - points[0],
                                                   dimensions_ == 2 ? Vec3(0, 0, 1) : points[2] - points[0]),
                                        points[0]));
        if (steps.empty())
            fail("the reflection is missing its mirror, such as {}",
                 dimensions_ == 2 ? "the x-axis or y = 2x + 1" : "the xy plane");
        return steps;
    }

    Steps shear() {
        std::string about;
        std::erase_if(rest_, [&](const Argument& one) {
            const std::string& label =
                tokens_[one.tokens.first - (tokens_[one.tokens.first - 1].is("=") ? 2 : 1)].key;
            const bool is_reference = about.empty() && one.kind == Argument::Kind::number &&
                                      label.size() == 4 && label.ends_with("ref");
            if (is_reference)
                about = fmt::format(" about {}={}", label.front(), number_text(one.numbers[0]));
            return is_reference;
        });
        const std::vector<Vec3> amounts = take_points(Argument::Kind::amount, 1);
        std::vector<std::pair<int, double>> pairs = take_by_axis();
        for (const Argument& line : take(Argument::Kind::equation))
            about = about.empty() ? " about " + line.text : (fail_unused(line), "");
        if (!amounts.empty() && pairs.empty())
            pairs = {{0, amounts[0].x}, {1, amounts[0].y}};
        if (pairs.empty() || pairs.front().first < 0)
            fail("the shear is missing its {}", pairs.empty() ? "factor" : "direction, x or y");
        if (pairs.size() == 1)
            return {fmt::format("shear {} {}{}", "xyz"[pairs[0].first], number_text(pairs[0].second), about)};
        std::sort(pairs.begin(), pairs.end());
        if (pairs.size() > 2 || pairs[0].first != 0 || pairs[1].first != 1 ||
            (!amounts.empty() && dimensions_ == 3))
            fail("books differ on a shear with these factors; give it with --do");
        notes_.emplace_back(dimensions_ == 2 ? "The two shears are taken to act at once, as one matrix."
                                             : "x and y are taken to be sheared in proportion to z.");
        return {fmt::format("shear {}{},{}{}", dimensions_ == 2 ? "" : "z ", number_text(pairs[0].second),
                            number_text(pairs[1].second), about)};
    }

    std::string perspective(double screen, std::optional<double> eye_z) {
        const std::vector<Vec3> eyes = take_points(Argument::Kind::anchor, 1);
        const std::vector<Argument> numbers =
            eyes.empty() && !eye_z ? take(Argument::Kind::number) : std::vector<Argument>();
        if (numbers.size() > 1)
            fail_unused(numbers.back());
        if (eyes.size() + numbers.size() + (eye_z ? 1 : 0) != 1)
            fail("the perspective needs one eye, such as \"the eye at z = 10\"");
        if (!numbers.empty())
            notes_.push_back(fmt::format("The eye is taken to be {} in front of the screen, on the z axis.",
                                         number_text(numbers[0].numbers[0])));
        std::erase_if(rest_, [](const Argument& one) {
            return one.kind == Argument::Kind::axis && one.numbers == Numbers{2, 1};
        });
        const Vec3 eye = !eyes.empty() ? eyes.front() - Vec3(0, 0, screen)
                                       : Vec3(0, 0, eye_z ? *eye_z - screen : numbers[0].numbers[0]);
        return "project perspective " + (Vec2(eye) == Vec2() ? number_text(eye.z) : text(eye));
    }

    Steps project() {
        if (dimensions_ == 2)
            fail("a projection needs points in space, such as (1, 2, 3)");
        // The screen is a coordinate plane, or is parallel to one.
        std::pair screen(2, 0.0);
        std::optional<double> eye_z;
        for (const Argument& plane : take(Argument::Kind::plane))
            screen.first = static_cast<int>(std::string_view("xyz").find_first_not_of(plane.text) % 3);
        for (const Argument& equation : take(Argument::Kind::equation)) {
            const auto level = level_of(equation);
            const bool is_eye = equation.is_anchored && !tokens_[equation.tokens.first - 1].is("plane") &&
                                !tokens_[equation.tokens.end].is("plane");
            if (!level || (is_eye && (level->first != 2 || eye_z)))
                fail_unused(equation);
            if (is_eye)
                eye_z = level->second;
            else
                screen = *level;
        }
        std::string step =
            "project orthographic " + std::string(std::array{"yz", "xz", "xy"}.at(screen.first));
        if (says("perspective|cavalier|cabinet|oblique") && screen.first != 2)
            fail("only an orthographic projection can have a screen that is not parallel to z = 0");
        if (says("cavalier|cabinet")) {
            const std::vector<Argument> angles = take(Argument::Kind::number);
            if (angles.size() != 1)
                fail("the projection needs one angle, at which z is drawn");
            step = fmt::format("project {} {}", says("cavalier") ? "cavalier" : "cabinet",
                               number_text(angles[0].numbers[0]));
        } else if (says("perspective") || (says("eye|cop|centre|center") && !says("orthographic"))) {
            step = perspective(screen.second, eye_z);
        } else if (says("oblique") || !says("orthographic|orthogonal|orthographically|parallel")) {
            fail("no word says which projection is meant: orthographic, cavalier, cabinet or perspective");
        }
        if (says("cavalier") && says("cabinet"))
            fail("it names two projections, and one is worked at a time");
        Vec3 shift{};
        shift[screen.first] = screen.second;
        return screen.second == 0
                   ? Steps{step}
                   : Steps{"translate " + text(Vec3() - shift), step, "translate " + text(shift)};
    }

    const StepWords& words_;
    const Tokens& tokens_;
    const std::vector<Numbers>& figure_;
    std::vector<std::string>& notes_;
    std::vector<Argument> rest_;
    int dimensions_;
};

} // namespace

std::vector<std::string> steps_of(const StepWords& words, const Tokens& tokens,
                                  const std::vector<Numbers>& figure, std::vector<std::string>& notes) {
    return StepSpeller(words, tokens, figure, notes).run();
}

} // namespace rasterscope
