#include "input/progress.hpp"
#include "io/image_file.hpp"

#include <png.h>

#include <bit>
#include <csetjmp>

namespace rasterscope {
namespace {

struct Layout {
    int color_type = PNG_COLOR_TYPE_RGB;
    int bits = 8;
    std::vector<png_color> palette{};
};

Layout layout_for(const Depth& depth) {
    if (depth.planes > 8)
        return {};
    const int bits = static_cast<int>(std::bit_ceil(static_cast<unsigned>(depth.planes)));
    if (depth.is_gray() && (bits == depth.planes || bits == 8))
        return {PNG_COLOR_TYPE_GRAY, bits};
    // The eight levels of gray3 are not among the sixteen of 4-bit gray, so it needs a palette, as colour
    // does.
    Layout layout{PNG_COLOR_TYPE_PALETTE, bits};
    for (Stored value = 0; value < depth.value_count(); ++value) {
        const Color color = depth.decode(value);
        layout.palette.push_back({color.red, color.green, color.blue});
    }
    return layout;
}

/// One byte a sample; libpng packs them.
void fill_row(const Upright& picture, const Layout& layout, Coord row, png_bytep out) {
    for (Coord column = 0; column < picture.width(); ++column) {
        const Stored value = picture.read(column, row);
        const Color color = picture.depth().decode(value);
        if (layout.color_type == PNG_COLOR_TYPE_RGB) {
            *out++ = color.red;
            *out++ = color.green;
            *out++ = color.blue;
        } else {
            *out++ = layout.color_type == PNG_COLOR_TYPE_GRAY && layout.bits == 8
                         ? color.red
                         : static_cast<png_byte>(value);
        }
    }
}

struct Encoder {
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_infop info = png_create_info_struct(png);

    Encoder() = default;
    Encoder(const Encoder&) = delete;
    Encoder& operator=(const Encoder&) = delete;
    ~Encoder() { png_destroy_write_struct(&png, &info); }

    /// libpng reports a failure by longjmp, so nothing in here may need a destructor.
    bool run(const Upright& picture, const Layout& layout, png_bytep row_buffer, std::string* bytes,
             Progress& rows) const {
        if (info == nullptr || setjmp(png_jmpbuf(png)) != 0)
            return false;
        const auto append = [](png_structp from, png_bytep data, std::size_t size) {
            static_cast<std::string*>(png_get_io_ptr(from))
                ->append(reinterpret_cast<const char*>(data), size);
        };
        png_set_write_fn(png, bytes, append, [](png_structp /*from*/) {});
        png_set_IHDR(png, info, static_cast<png_uint_32>(picture.width()),
                     static_cast<png_uint_32>(picture.height()), layout.bits, layout.color_type,
                     PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
        if (!layout.palette.empty())
            png_set_PLTE(png, info, layout.palette.data(), static_cast<int>(layout.palette.size()));
        png_write_info(png, info);
        png_set_packing(png);
        for (Coord row = 0; row < picture.height(); ++row, rows.advance()) {
            fill_row(picture, layout, row, row_buffer);
            png_write_row(png, row_buffer);
        }
        png_write_end(png, nullptr);
        return true;
    }
};

} // namespace

std::string encode_png(const Upright& picture) {
    std::string bytes;
    std::vector<png_byte> row_buffer(3 * picture.width());
    if (Progress rows(picture.height());
        !Encoder().run(picture, layout_for(picture.depth()), row_buffer.data(), &bytes, rows))
        fail("libpng could not encode the picture");
    return bytes;
}

} // namespace rasterscope
