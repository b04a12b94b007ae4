#include "io/image_file.hpp"

#include "input/limits.hpp"
#include "input/names.hpp"
#include "input/progress.hpp"

namespace rasterscope {
namespace {

std::string encode_pbm(const Upright& picture) {
    std::string bytes = fmt::format("P4\n{} {}\n", picture.width(), picture.height());
    Progress rows(picture.height());
    for (Coord row = 0; row < picture.height(); ++row, rows.advance())
        for (Coord first = 0; first < picture.width(); first += 8) {
            // In this format 1 is black.
            unsigned byte = 0;
            for (Coord column = first; column < first + 8; ++column)
                byte = byte << 1 |
                       (column < picture.width() && picture.depth().decode(picture.read(column, row)) == black
                            ? 1
                            : 0);
            bytes += static_cast<char>(byte);
        }
    return bytes;
}

std::string encode_samples(const Upright& picture, bool in_color) {
    std::string bytes = fmt::format("P{}\n{} {}\n255\n", in_color ? 6 : 5, picture.width(), picture.height());
    Progress rows(picture.height());
    for (Coord row = 0; row < picture.height(); ++row, rows.advance())
        for (Coord column = 0; column < picture.width(); ++column) {
            const Color color = picture.depth().decode(picture.read(column, row));
            bytes += static_cast<char>(color.red);
            if (in_color)
                bytes += {static_cast<char>(color.green), static_cast<char>(color.blue)};
        }
    return bytes;
}

} // namespace

ImageFormat image_format_of(const Path& path) {
    const Names extensions{".png", ".pbm", ".pgm", ".ppm"};
    const auto found = std::find(extensions.begin(), extensions.end(), extension_of(path));
    if (found == extensions.end())
        fail("{}: the name of an image must end in .png, .pbm, .pgm or .ppm", path.string());
    return static_cast<ImageFormat>(found - extensions.begin());
}

Upright::Upright(const FrameBuffer& buffer, YAxis y_axis, Coord scale)
    : buffer_(buffer), y_axis_(y_axis), scale_(scale) {
    if (std::max(width(), height()) > limits::image_side)
        fail("a picture of {0} x {1} is past the limit of {2} x {2}", width(), height(), limits::image_side);
}

bool holds(ImageFormat format, const Depth& depth) {
    if (format != ImageFormat::pbm && format != ImageFormat::pgm)
        return true;
    if (!depth.palette)
        return depth.is_gray() && (format == ImageFormat::pgm || depth.planes == 1);
    return std::all_of(depth.palette->colors().begin(), depth.palette->colors().end(), [format](Color color) {
        return format == ImageFormat::pbm ? color == black || color == white
                                          : color.red == color.green && color.green == color.blue;
    });
}

std::string encode_image(const Upright& picture, ImageFormat format) {
    if (!holds(format, picture.depth()))
        fail("a {} file cannot hold {}; use .png or .ppm", format == ImageFormat::pbm ? ".pbm" : ".pgm",
             picture.depth().name());
    if (format == ImageFormat::png)
        return encode_png(picture);
    return format == ImageFormat::pbm ? encode_pbm(picture)
                                      : encode_samples(picture, format == ImageFormat::ppm);
}

} // namespace rasterscope
