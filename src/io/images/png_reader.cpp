#include "input/progress.hpp"
#include "io/images/image_reader.hpp"

#include <png.h>

#include <csetjmp>
#include <cstring>

namespace rasterscope {
namespace {

/// libpng reports a failure by longjmp, so nothing in the functions that call it may need a destructor.
class PngDecoder {
public:
    explicit PngDecoder(std::string_view bytes) : rest_(bytes) {}
    PngDecoder(const PngDecoder&) = delete;
    PngDecoder& operator=(const PngDecoder&) = delete;
    ~PngDecoder() { png_destroy_read_struct(&png_, &info_, nullptr); }

    bool read_header() {
        if (info_ == nullptr || setjmp(png_jmpbuf(png_)) != 0)
            return false;
        png_set_read_fn(png_, this, supply);
        png_set_user_limits(png_, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
        png_read_info(png_, info_);
        return true;
    }

    /// Every colour type and depth becomes 8-bit RGBA. Samples are taken as they are, whatever gamma the file
    /// claims.
    bool read_pixels(Raster& raster, Progress& rows) {
        if (setjmp(png_jmpbuf(png_)) != 0)
            return false;
        png_set_expand(png_);
        png_set_scale_16(png_);
        png_set_gray_to_rgb(png_);
        png_set_add_alpha(png_, 0xff, PNG_FILLER_AFTER);
        png_set_interlace_handling(png_);
        png_read_update_info(png_, info_);
        for (Coord i = 0; i < passes() * raster.height; ++i, rows.advance())
            png_read_row(png_, reinterpret_cast<png_bytep>(&raster.pixels[i % raster.height * raster.width]),
                         nullptr);
        return true;
    }

    Coord passes() const {
        return png_get_interlace_type(png_, info_) == PNG_INTERLACE_NONE ? 1 : PNG_INTERLACE_ADAM7_PASSES;
    }
    Coord width() const { return png_get_image_width(png_, info_); }
    Coord height() const { return png_get_image_height(png_, info_); }
    [[noreturn]] void fail_as_damaged() const { fail("this PNG is damaged: {}", problem_.data()); }

private:
    static void supply(png_structp png, png_bytep out, std::size_t count) {
        std::string_view& rest = static_cast<PngDecoder*>(png_get_io_ptr(png))->rest_;
        if (count > rest.size())
            png_error(png, "it ends too soon");
        std::memcpy(out, rest.data(), count);
        rest.remove_prefix(count);
    }

    static void stop(png_structp png, png_const_charp message) {
        auto& problem = static_cast<PngDecoder*>(png_get_error_ptr(png))->problem_;
        std::string_view(message).copy(problem.data(), problem.size() - 1);
        png_longjmp(png, 1);
    }

    std::string_view rest_;
    std::array<char, 200> problem_{};
    png_structp png_ =
        png_create_read_struct(PNG_LIBPNG_VER_STRING, this, stop, [](png_structp, png_const_charp) {});
    png_infop info_ = png_create_info_struct(png_);
};

} // namespace

Raster decode_png_image(std::string_view bytes) {
    static_assert(sizeof(Raster::Pixel) == 4);
    PngDecoder decoder(bytes);
    if (!decoder.read_header())
        decoder.fail_as_damaged();
    Raster raster = blank_raster(decoder.width(), decoder.height());
    if (Progress rows(decoder.passes() * raster.height); !decoder.read_pixels(raster, rows))
        decoder.fail_as_damaged();
    return raster;
}

} // namespace rasterscope
