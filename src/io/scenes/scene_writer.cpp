#include "input/overloaded.hpp"
#include "input/progress.hpp"
#include "input/unicode.hpp"
#include "io/reports/json_text.hpp"
#include "io/scene_file.hpp"
#include "scene/fields.hpp"
#include "scene/shape_types.hpp"
#include "scene/subjects.hpp"

namespace rasterscope {
namespace {

std::string triple_text(const Vec3& v) {
    return fmt::format("[{}]", join(std::array{v.x, v.y, v.z}, ", ", json_number));
}

std::string color_text(Color color) {
    return json_string(to_hex(color));
}

std::string value_text(const FieldValue& value) {
    return std::visit(
        Overloaded{[](bool yes) { return std::string(yes ? "true" : "false"); },
                   [](double number) { return json_number(number); },
                   [](Vec2 point) { return json_point(point); }, [](const Vec3& v) { return triple_text(v); },
                   [](const std::vector<double>& numbers) {
                       return fmt::format("[{}]", join(numbers, ", ", json_number));
                   },
                   [](const std::vector<Vec3>& triples) {
                       return fmt::format("[{}]", join(triples, ", ", triple_text));
                   },
                   [](const std::vector<Color>& colors) {
                       return fmt::format("[{}]", join(colors, ", ", color_text));
                   },
                   [](const Box& box) {
                       return fmt::format("[{}]", join(std::array{box.x_min, box.y_min, box.x_max, box.y_max},
                                                       ", ", json_number));
                   },
                   [](const std::vector<Vec2>& points) {
                       return fmt::format("[{}]", join(points, ", ", json_point));
                   },
                   [](const std::string& text) { return json_string(text); },
                   [](Color color) { return color_text(color); },
                   [](const std::optional<Color>& color) { return color ? color_text(*color) : "null"; }},
        value);
}

template <class Owner>
std::string fields_text(const Owner& owner, const Owner& defaults) {
    std::vector<std::string> entries;
    for (const Field<Owner>& field : fields_of(owner)) {
        if (!field.applies(owner))
            continue;
        const FieldValue value = field.get(owner);
        if (field.presence == Presence::optional &&
            (field.is_unset ? field.is_unset(owner) : value == field.get(defaults)))
            continue;
        std::string text = value_text(value);
        // An option such as a count is held as text, and saved as the number that it is.
        if (const auto* words = std::get_if<std::string>(&value);
            words != nullptr && field.condition && !field.is_unset &&
            words->find_first_not_of("-.0123456789e") == std::string::npos)
            text = *words;
        entries.push_back(fmt::format("\"{}\": {}", field.key, text));
    }
    return join(entries, ", ");
}

std::string shape_text(const Shape& shape) {
    const ShapeType& type = type_of(shape.geometry);
    return fmt::format("{{\"type\": \"{}\", {}}}", type.name, fields_text(shape, make_shape(type.blank)));
}

/// One item a line between two brackets, which stand `indent` spaces in.
template <class Items, class Show>
std::string block(std::string_view brackets, std::size_t indent, const Items& items, Show show) {
    if (items.empty())
        return std::string(brackets);
    const std::string margin(indent, ' ');
    return fmt::format("{0}\n{1}  {2}\n{1}{3}", brackets[0], margin,
                       join(items, fmt::format(",\n{}  ", margin), show), brackets[1]);
}

std::string fonts_text(const Fonts& fonts) {
    const auto starburst = [](const auto& edit) {
        return fmt::format("{}: \"{}\"", json_string(encode_utf8(edit.first)),
                           starburst_digits(edit.second, " "));
    };
    const auto bitmap = [](const auto& edit) {
        return fmt::format("{}: [{}]", json_string(encode_utf8(edit.first)),
                           join(edit.second.rows(), ", ", json_string));
    };
    const auto strokes = [](const auto& edit) {
        return fmt::format("{}: \"{}\"", json_string(encode_utf8(edit.first)), strokes_text(edit.second));
    };
    std::vector<std::string> entries;
    const auto add = [&](std::string_view name, const auto& edits, auto show) {
        if (!edits.empty())
            entries.push_back(fmt::format("\"{}\": {}", name, block("{}", 4, edits, show)));
    };
    add("strokes", fonts.stroke_edits, strokes);
    add("starburst", fonts.starburst_edits, starburst);
    for (std::size_t font = 0; font < bitmap_cells.size(); ++font)
        add(bitmap_font_names()[font], fonts.bitmap_edits[font], bitmap);
    return block("{}", 2, entries, std::identity());
}

std::string lesson_text(const Lesson& lesson, const Scene& scene) {
    std::vector<std::string> entries{fmt::format("\"title\": {}", json_string(lesson.title)),
                                     fmt::format("\"text\": {}", json_string(lesson.text))};
    if (lesson.view != View::draw)
        entries.push_back(
            fmt::format("\"view\": \"{}\"", view_names()[static_cast<std::size_t>(lesson.view)]));
    if (lesson.page != HardwarePage::signal)
        entries.push_back(
            fmt::format("\"page\": \"{}\"", hardware_page_names()[static_cast<std::size_t>(lesson.page)]));
    // Editing may have removed the shape that the lesson started on, or put one of another kind in its place.
    if (lesson.shape && *lesson.shape < scene.shapes.size()) {
        entries.push_back(fmt::format("\"shape\": {}", *lesson.shape));
        if (lesson.subject != Subject::drawing)
            entries.push_back(fmt::format("\"subject\": \"{}\"",
                                          subject_names()[static_cast<std::size_t>(lesson.subject)]));
        const Shape& shape = scene.shapes[*lesson.shape];
        if (lesson.versus && lesson.versus->algorithm->family ==
                                 compared_family(shape, lesson.subject).value_or(shape.algorithm->family))
            entries.push_back(
                fmt::format("\"versus\": {{{}}}", fields_text(*lesson.versus, {lesson.versus->algorithm})));
    }
    return block("{}", 2, entries, std::identity());
}

} // namespace

std::string scene_text(const Scene& scene) {
    const auto window_text = [](const ClipWindow& window) {
        return fmt::format("{{{}}}", fields_text(window, {}));
    };
    Progress shapes(scene.shapes.size());
    const bool has_constructions =
        std::any_of(scene.shapes.begin(), scene.shapes.end(),
                    [](const Shape& shape) { return shape.as<Construction>() != nullptr; });
    std::vector<std::string> entries{
        fmt::format("\"version\": {}", has_constructions ? 2 : 1),
        fmt::format("\"framebuffer\": {{{}}}", fields_text(scene.frame, {})),
        fmt::format("\"compare\": [{}]",
                    join(scene.compare, ", ", [](const Depth& depth) { return json_string(depth.name()); })),
        fmt::format("\"windows\": {}", block("[]", 2, scene.windows, window_text)),
        fmt::format("\"shapes\": {}", block("[]", 2, scene.shapes, [&](const Shape& shape) {
                        shapes.advance();
                        return shape_text(shape);
                    }))};
    if (scene.lookup)
        entries.push_back(fmt::format("\"lookup\": {{{}}}", fields_text(*scene.lookup, {})));
    if (scene.fonts != Fonts{})
        entries.push_back(fmt::format("\"glyphs\": {}", fonts_text(scene.fonts)));
    if (scene.lesson)
        entries.push_back(fmt::format("\"lesson\": {}", lesson_text(*scene.lesson, scene)));
    return block("{}", 0, entries, std::identity()) + '\n';
}

std::string scene_text(const Scene& scene, const std::vector<std::string>& comments) {
    return join(comments, "", [](const std::string& comment) { return comment + '\n'; }) + scene_text(scene);
}

} // namespace rasterscope
