#include "io/images/image_reader.hpp"

#include "input/limits.hpp"
#include "input/progress.hpp"
#include "input/unicode.hpp"

namespace rasterscope {
namespace {

using Decoder = Raster (*)(std::string_view);

Decoder decoder_for(std::string_view bytes) {
    if (bytes.starts_with("\x89PNG"))
        return decode_png_image;
    if (bytes.starts_with("\xff\xd8"))
        return decode_jpeg_image;
    return bytes.size() > 1 && bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '6' ? decode_pnm_image
                                                                                     : nullptr;
}

} // namespace

bool is_image(std::string_view bytes) {
    return decoder_for(bytes) != nullptr;
}

Raster decode_image(std::string_view bytes) {
    // A picture in digits may have been typed in an editor.
    if (starts_with_byte_order_mark(bytes))
        if (const std::string text = decode_text_file(std::string(bytes)); is_image(text))
            return decode_image(text);
    if (!is_image(bytes))
        fail("{}", bytes.empty() ? "the file is empty" : "this is not a PNG, JPEG, PBM, PGM or PPM image");
    return decoder_for(bytes)(bytes);
}

Raster blank_raster(Coord width, Coord height) {
    if (width < 1 || height < 1)
        fail("an image of {} x {} has no pixels", width, height);
    if (std::max(width, height) > limits::buffer_side)
        fail("an image of {0} x {1} is past the limit of {2} x {2}", width, height, limits::buffer_side);
    Raster raster{width, height};
    grow_in_pieces(raster.pixels, width * height, {});
    return raster;
}

} // namespace rasterscope
