#include "cli/commands.hpp"
#include "cli/problem_input.hpp"
#include "input/limits.hpp"
#include "input/numbers.hpp"
#include "io/image_file.hpp"
#include "io/scene_file.hpp"
#include "io/scenes/links.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

/// Without --depth, a .pbm or .pgm file asks for what it can hold.
Depth depth_for(ImageFormat format, const Depth& own) {
    return holds(format, own) ? own : format == ImageFormat::pbm ? mono : gray(8);
}

} // namespace

void render_command(const Arguments& arguments, std::ostream& errors) {
    if (arguments.operands.size() != 1 || !arguments.has("output"))
        fail("render takes one scene or image and -o, as in: rasterscope render scene.json -o scene.png");
    const Path output = arguments.flags.at("output");
    const ImageFormat format = image_format_of(output);
    const auto scale = arguments.get("scale", [](const std::string& text) {
        return checked_whole(parse_number(text), 1, limits::image_side);
    });
    const auto dither = arguments.get("dither", [](const std::string& name) {
        return static_cast<Dither>(index_of_name("dithering", name, dither_names()));
    });
    const std::optional<Depth> asked = arguments.get("depth", parse_depth);

    Scene scene = load_scene(arguments.operands.front());
    scene.frame.dither = dither.value_or(scene.frame.dither);
    at_place(arguments.operands.front(), [&] {
        check_links(scene);
        check_seeds(scene);
    });
    print_warnings(scene, errors);
    const Depth depth =
        asked.value_or(arguments.has("plane") ? scene.frame.depth : depth_for(format, scene.frame.depth));
    FrameBuffer buffer = render(scene, depth);
    const auto plane = arguments.get("plane", [&](const std::string& text) {
        return buffer.plane(static_cast<int>(checked_whole_coordinate(parse_number(text))));
    });
    const FrameBuffer shown = plane ? *plane : seen_through(scene.lookup, std::move(buffer));
    write_file(output, encode_image(Upright(shown, scene.frame.y_axis, scale.value_or(1)), format));
}

} // namespace rasterscope
