#include "input/error.hpp"
#include "input/numbers.hpp"
#include "problem/reader/spoken_steps.hpp"

#include <glm/trigonometric.hpp>

namespace rasterscope {
namespace {

/// A coordinate plane, or one that is parallel to it.
struct Screen {
    int axis = 2; ///< that it is square to
    double level = 0;
    bool operator==(const Screen&) const = default;
};

class ProjectionSpeller {
public:
    explicit ProjectionSpeller(StepArguments& step) : step_(step) {}

    std::vector<std::string> run() {
        if (step_.dimensions == 2)
            fail("a projection needs points in space, such as (1, 2, 3)");
        if (step_.says("cavalier") && step_.says("cabinet"))
            fail("it names two projections, and one is worked at a time");
        take_planes();
        if (step_.says("perspective|cavalier|cabinet|oblique") && screen().axis != 2)
            fail("only an orthographic projection can have a screen that is not parallel to z = 0");
        const std::string text = "project " + kind_and_numbers();
        Vec3 shift{};
        shift[screen().axis] = screen().level;
        if (shift == Vec3())
            return {text};
        return {"translate " + step_.text(Vec3() - shift), text, "translate " + step_.text(shift)};
    }

private:
    Screen screen() const { return screen_.value_or(Screen()); }

    void set_screen(Screen screen) {
        if (screen_.value_or(screen) != screen)
            fail("it names two views or screens, and one is worked at a time");
        screen_ = screen;
    }

    void take_planes() {
        for (const Argument& plane : step_.take(Argument::Kind::plane)) {
            set_screen({static_cast<int>(std::string_view("xyz").find_first_not_of(plane.text) % 3)});
            if (step_.tokens[plane.tokens.first].is(view_words))
                step_.notes.push_back(fmt::format(
                    "With y up and z towards the viewer, that view is on the {} plane.", plane.text));
        }
        for (const Argument& equation : step_.take(Argument::Kind::equation)) {
            const auto level = level_of(equation);
            const bool is_eye = equation.is_anchored &&
                                !step_.tokens[equation.tokens.first - 1].is("plane") &&
                                !step_.tokens[equation.tokens.end].is("plane");
            if (!level || (is_eye && (level->first != 2 || !eyes_.empty())))
                step_.fail_unused(equation);
            if (is_eye)
                eyes_.emplace_back(0, 0, level->second);
            else
                set_screen({level->first, level->second});
        }
    }

    bool is_alpha(const Argument& number) const {
        const std::size_t before = number.tokens.first - 1;
        return step_.tokens[before - (step_.tokens[before].is("=|of|is") ? 1 : 0)].is("α|alpha");
    }

    std::string kind_and_numbers() {
        if (step_.says("cavalier|cabinet")) {
            std::vector<Argument> angles = step_.take(Argument::Kind::number);
            // The name has said what α is.
            if (angles.size() == 2)
                std::erase_if(angles, [&](const Argument& one) {
                    return is_alpha(one) &&
                           std::abs(one.numbers[0] - (step_.says("cavalier") ? 45 : 63.4)) < 0.1;
                });
            if (angles.size() != 1)
                fail("the projection needs one angle, at which z is drawn");
            return (step_.says("cavalier") ? "cavalier " : "cabinet ") + number_text(angles[0].numbers[0]);
        }
        if (step_.says("oblique"))
            return oblique();
        if (step_.says("perspective") || (step_.says("eye|cop|centre|center") && !step_.says("orthographic")))
            return perspective();
        if (!step_.says("orthographic|orthogonal|orthographically|parallel") && !step_.says(view_words))
            fail("no word says which projection is meant: orthographic, cavalier, cabinet or perspective");
        return "orthographic " + std::string(std::array{"yz", "xz", "xy"}.at(screen().axis));
    }

    /// The angle at which z is drawn, and either its length or the angle α of the projectors to the screen.
    std::string oblique() {
        std::vector<Argument> numbers = step_.take(Argument::Kind::number);
        const auto gives_length = [&](const Argument& one, const Argument& other) {
            return step_.is_in_degrees(one) == step_.is_in_degrees(other) ? is_alpha(one)
                                                                          : step_.is_in_degrees(other);
        };
        if (numbers.size() == 2 && gives_length(numbers[0], numbers[1]))
            std::swap(numbers[0], numbers[1]);
        if (numbers.size() != 2 || !gives_length(numbers[1], numbers[0]))
            fail("an oblique projection needs the angle at which z is drawn, in degrees, and the length of a "
                 "unit of z or the angle α");
        double length = numbers[1].numbers[0];
        if (is_alpha(numbers[1])) {
            length = tidied(1 / std::tan(glm::radians(length)));
            step_.notes.emplace_back(
                "α is taken as the angle of the projectors to the screen, so L = cot α.");
        }
        return fmt::format("oblique {} length {}", number_text(numbers[0].numbers[0]), number_text(length));
    }

    /// A distance places whichever of the eye and the screen is not given.
    std::string perspective() {
        append(eyes_, step_.take_points(Argument::Kind::anchor, 1));
        const double way = step_.take_axis(2);
        const std::vector<Argument> distances =
            eyes_.empty() || !screen_ ? step_.take(Argument::Kind::number) : std::vector<Argument>();
        if (distances.size() > 1)
            step_.fail_unused(distances.back());
        if (eyes_.size() > 1 || (eyes_.empty() && distances.empty()))
            fail("the perspective needs one eye, such as \"the eye at z = 10\"");
        for (const Argument& one : distances) {
            const double distance = way < 0 ? -std::abs(one.numbers[0]) : one.numbers[0];
            if (eyes_.empty()) {
                eyes_.emplace_back(0, 0, screen().level + distance);
            } else {
                const bool looks_down =
                    way == 0 && step_.figure.centre_now(step_.figure.points).z < eyes_[0].z;
                screen_ = {2, eyes_[0].z + (looks_down ? -std::abs(distance) : distance)};
            }
            step_.notes.push_back(fmt::format("The eye is taken to be at ({}), and the screen at z = {}.",
                                              step_.text(eyes_[0]), number_text(screen().level)));
        }
        const Vec3 eye = eyes_[0] - Vec3(0, 0, screen().level);
        return "perspective " + (Vec2(eye) == Vec2() ? number_text(eye.z) : step_.text(eye));
    }

    StepArguments& step_;
    std::optional<Screen> screen_;
    std::vector<Vec3> eyes_;
};

} // namespace

std::vector<std::string> projection_steps(StepArguments& step) {
    return ProjectionSpeller(step).run();
}

} // namespace rasterscope
