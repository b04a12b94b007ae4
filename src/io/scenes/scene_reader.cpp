#include "input/limits.hpp"
#include "input/numbers.hpp"
#include "input/overloaded.hpp"
#include "input/unicode.hpp"
#include "io/images/image_reader.hpp"
#include "io/scene_file.hpp"
#include "io/scenes/json.hpp"
#include "io/scenes/links.hpp"
#include "scene/fields.hpp"
#include "scene/shape_types.hpp"
#include "scene/subjects.hpp"

namespace rasterscope {
namespace {

/// An Error whose message already begins with its place in the file.
struct PlacedError : Error {
    using Error::Error;
};

/// Runs `read`, and adds one step (a key or an index) to the front of the place that any Error names.
template <class Step, class Read>
void within(const Step& step, Read read) {
    const auto name = [&] {
        if constexpr (std::is_integral_v<Step>)
            return fmt::format("[{}]", step);
        else
            return std::string(step);
    };
    try {
        read();
    } catch (const PlacedError& error) {
        throw PlacedError(fmt::format("{}{}{}", name(), *error.what() == '[' ? "" : ".", error.what()));
    } catch (const Error& error) {
        throw PlacedError(fmt::format("{}: {}", name(), error.what()));
    }
}

template <class Read>
void if_given(const Json& object, const char* key, Read read) {
    if (const auto found = object.find(key); found != object.end())
        within(key, [&] { read(*found); });
}

template <class Read>
auto read_list(const Json& json, std::size_t most, Read read) {
    if (!json.is_array())
        fail_type(json, "a list in square brackets");
    if (json.size() > most)
        fail("{} entries are past the limit of {}", with_commas(std::ssize(json)),
             with_commas(static_cast<std::int64_t>(most)));
    std::vector<decltype(read(json))> items;
    items.reserve(json.size());
    for (std::size_t i = 0; i < json.size(); ++i)
        within(i, [&] { items.push_back(read(json[i])); });
    return items;
}

double read_number(const Json& json) {
    if (!json.is_number())
        fail_type(json, "a number");
    return json.get<double>() + 0.0;
}

std::string read_text(const Json& json) {
    if (!json.is_string())
        fail_type(json, "text in quotes");
    return json.get<std::string>();
}

double read_coordinate(const Json& json) {
    return checked_coordinate(read_number(json));
}

Vec2 read_point(const Json& json) {
    if (!json.is_array() || json.size() != 2)
        fail_type(json, "a point, [x, y]");
    return {read_coordinate(json[0]), read_coordinate(json[1])};
}

Vec3 read_triple(const Json& json) {
    if (!json.is_array() || json.size() != 3)
        fail_type(json, "three numbers, [x, y, z]");
    return {read_coordinate(json[0]), read_coordinate(json[1]), read_coordinate(json[2])};
}

Box read_box(const Json& json) {
    if (!json.is_array() || json.size() != 4)
        fail_type(json, "a rectangle, [xmin, ymin, xmax, ymax]");
    return {read_coordinate(json[0]), read_coordinate(json[1]), read_coordinate(json[2]),
            read_coordinate(json[3])};
}

/// Reads a value of the same alternative as `value`.
FieldValue read_like(FieldValue value, const Json& json, bool is_option) {
    std::visit(
        Overloaded{
            [&](bool& yes) {
                if (!json.is_boolean())
                    fail_type(json, "true or false");
                yes = json.get<bool>();
            },
            [&](double& number) { number = read_number(json); },
            [&](Vec2& point) { point = read_point(json); }, [&](Vec3& triple) { triple = read_triple(json); },
            [&](Box& box) { box = read_box(json); },
            [&](std::vector<Vec2>& points) { points = read_list(json, limits::vertices, read_point); },
            [&](std::vector<double>& numbers) { numbers = read_list(json, limits::vertices, read_number); },
            [&](std::vector<Vec3>& triples) { triples = read_list(json, limits::vertices, read_triple); },
            [&](std::vector<Color>& colors) {
                colors = read_list(json, limits::vertices,
                                   [](const Json& hex) { return parse_color(read_text(hex)); });
            },
            [&](std::string& text) {
                text = is_option && json.is_number() ? fmt::format("{}", read_number(json)) : read_text(json);
            },
            [&](Color& color) { color = parse_color(read_text(json)); },
            [&](std::optional<Color>& color) {
                color = json.is_null() ? std::nullopt : std::optional(parse_color(read_text(json)));
            }},
        value);
    return value;
}

template <class Owner>
Owner read_fields(const Json& json, Owner owner, Names keys = {}) {
    const Fields<Owner>& fields = fields_of(owner);
    for (const Field<Owner>& field : fields)
        keys.push_back(field.key);
    check_keys(json, keys);
    for (const Field<Owner>& field : fields) {
        if (field.presence == Presence::required && field.applies(owner) && !json.contains(field.key))
            fail("the key \"{}\" is missing", field.key);
        if_given(json, field.key.c_str(), [&](const Json& value) {
            if (!field.applies(owner))
                fail("{}", field.unmet);
            field.set(owner, read_like(field.get(owner), value, static_cast<bool>(field.condition)));
        });
    }
    return owner;
}

Shape read_shape(const Json& json, Linker& linker) {
    if (!json.is_object())
        fail_type(json, "an object in braces");
    const ShapeType* type = nullptr;
    if_given(json, "type", [&](const Json& name) { type = &type_named(read_text(name)); });
    if (type == nullptr)
        fail("the key \"type\" is missing");
    Shape shape = read_fields(json, make_shape(type->blank), {"type"});
    linker.link(shape);
    if (auto* text = std::get_if<Text>(&shape.geometry); text != nullptr && !json.contains("size"))
        text->size = native_size(*text, generator_of(*shape.algorithm));
    check_drawable(shape);
    return shape;
}

/// Its keys tell a window's shape.
ClipWindow read_window(const Json& json) {
    if (!json.is_object())
        fail_type(json, "an object in braces");
    const bool round = json.contains("center") || json.contains("radius");
    const std::array given{json.contains("rect"), json.contains("points"), round};
    if (std::count(given.begin(), given.end(), true) != 1)
        fail("a window has just one of \"rect\", \"points\", or \"center\" with \"radius\", and this one has "
             "{}",
             json.empty() ? "no keys" : join(json.items(), ", ", [](const auto& entry) {
                 return in_quotes(entry.key());
             }));
    if (!given[0] && json.contains("viewport"))
        fail("only a window that is a \"rect\" can have a \"viewport\"");
    return read_fields(json, ClipWindow{given[0] ? WindowShape(Box())
                                        : round  ? WindowShape(Disc())
                                                 : Polygon()});
}

template <class Read>
void read_glyphs(const Json& json, Read read) {
    if (!json.is_object())
        fail_type(json, "an object in braces");
    for (auto entry = json.begin(); entry != json.end(); ++entry)
        within(in_quotes(entry.key()), [&] { read(parse_character(entry.key()), entry.value()); });
}

Fonts read_fonts(const Json& json) {
    check_keys(json, {"strokes", "starburst", "5x7", "7x9", "9x13"});
    Fonts fonts;
    if_given(json, "strokes", [&](const Json& glyphs) {
        read_glyphs(glyphs, [&](char32_t character, const Json& strokes) {
            fonts.set_strokes(character, parse_strokes(read_text(strokes)));
        });
    });
    if_given(json, "starburst", [&](const Json& glyphs) {
        read_glyphs(glyphs, [&](char32_t character, const Json& code) {
            fonts.starburst_edits[character] = parse_starburst_code(read_text(code));
        });
    });
    for (std::size_t font = 0; font < bitmap_cells.size(); ++font)
        if_given(json, std::string(bitmap_font_names()[font]).c_str(), [&](const Json& glyphs) {
            read_glyphs(glyphs, [&](char32_t character, const Json& rows) {
                fonts.set_bitmap(character, DotMatrix(read_list(rows, limits::buffer_side, read_text)), font);
            });
        });
    return fonts;
}

Lesson read_lesson(const Json& json, const Scene& scene) {
    check_keys(json, {"title", "text", "shape", "subject", "versus", "view", "page"});
    Lesson lesson;
    if_given(json, "view", [&](const Json& name) {
        lesson.view = static_cast<View>(index_of_name("view", read_text(name), view_names()));
    });
    if_given(json, "page", [&](const Json& name) {
        lesson.page =
            static_cast<HardwarePage>(index_of_name("page", read_text(name), hardware_page_names()));
    });
    if_given(json, "title", [&](const Json& text) { lesson.title = read_text(text); });
    if_given(json, "text", [&](const Json& text) { lesson.text = read_text(text); });
    if_given(json, "shape", [&](const Json& index) {
        lesson.shape = checked_whole(read_number(index), 0, std::ssize(scene.shapes) - 1);
    });
    if (!lesson.shape && (json.contains("subject") || json.contains("versus")))
        fail("the key \"shape\" is missing");
    if_given(json, "subject", [&](const Json& name) {
        lesson.subject = static_cast<Subject>(index_of_name("subject", read_text(name), subject_names()));
    });
    if_given(json, "versus", [&](const Json& rival) {
        const Shape& shape = scene.shapes[*lesson.shape];
        const Family family = compared_family(shape, lesson.subject).value_or(shape.algorithm->family);
        lesson.versus =
            read_fields(rival, Rival{family == shape.algorithm->family ? shape.algorithm
                                                                       : algorithms_of(family).front()});
    });
    return lesson;
}

void check_version(const Json& json) {
    const Coord version = checked_whole(read_number(json), 1, limits::coordinate);
    if (version > scene_format_version)
        fail("this scene has format {}, and this rasterscope reads up to format {}; it needs a newer one",
             version, scene_format_version);
}

} // namespace

Scene parse_scene(std::string bytes, const Path& folder) {
    // A fault in a shape waits its turn, since a newer version would explain it.
    Scene scene;
    Linker linker(folder);
    std::exception_ptr fault;
    const auto add_shape = [&](const Json& shape, std::size_t count) {
        try {
            // With room to spare, the next shape that is added does not move them all.
            scene.shapes.reserve(count + count / 8);
            if (!fault)
                within(scene.shapes.size(), [&] { scene.shapes.push_back(read_shape(shape, linker)); });
        } catch (const Error&) {
            fault = std::current_exception();
        }
    };
    const Json json = parse_json(std::move(bytes), {"shapes", add_shape});
    if (!json.is_object())
        at_place("a scene", [&] { fail_type(json, "an object in braces"); });
    if_given(json, "version", check_version);
    check_keys(json,
               {"version", "framebuffer", "lookup", "compare", "windows", "shapes", "glyphs", "lesson"});

    if_given(json, "framebuffer", [&](const Json& frame) { scene.frame = read_fields(frame, Frame{}); });
    if_given(json, "lookup", [&](const Json& table) { scene.lookup = read_fields(table, Lookup{}); });
    if_given(json, "compare", [&](const Json& list) {
        scene.compare = read_list(list, limits::compared_depths,
                                  [](const Json& name) { return parse_depth(read_text(name)); });
    });
    if_given(json, "windows",
             [&](const Json& list) { scene.windows = read_list(list, limits::windows, read_window); });
    if_given(json, "shapes", [&](const Json& list) {
        if (!list.is_array())
            fail_type(list, "a list in square brackets");
        if (fault)
            std::rethrow_exception(fault);
    });
    if_given(json, "glyphs", [&](const Json& glyphs) { scene.fonts = read_fonts(glyphs); });
    if_given(json, "lesson", [&](const Json& lesson) { scene.lesson = read_lesson(lesson, scene); });
    return scene;
}

Opened open_file(const Path& path) {
    std::string bytes = read_file(path);
    // A damaged picture is still meant as one, and should not be told that it is bad JSON.
    const Names pictures{".png", ".jpg", ".jpeg", ".pbm",  ".pgm", ".ppm", ".pnm",
                         ".gif", ".bmp", ".webp", ".heic", ".tif", ".tiff"};
    return at_place(path.string(), [&] {
        if (extension_of(path) == ".c" || extension_of(path) == ".cpp")
            fail("this is a program, and opening a file never runs one; rasterscope lab does");
        if (is_image(bytes) || std::count(pictures.begin(), pictures.end(), extension_of(path)) > 0)
            return Opened{scene_of_image(decode_image(bytes), path), true};
        std::string text = decode_text_file(std::move(bytes));
        std::vector<std::string> comments = comments_in(text);
        return Opened{parse_scene(std::move(text), path.parent_path()), false, std::move(comments)};
    });
}

Scene load_scene(const Path& path) {
    return open_file(path).scene;
}

} // namespace rasterscope
