#include "input/progress.hpp"
#include "io/images/image_reader.hpp"

#include <libexif/exif-data.h>

#include <csetjmp>
#include <cstdio>
#include <cstring>
#include <utility>

// These need <cstdio> first.
#include <jpeglib.h>

#include <jerror.h>

namespace rasterscope {
namespace {

/// libjpeg reports a failure by longjmp, so nothing in the functions that call it may need a destructor.
class JpegDecoder {
public:
    JpegDecoder() {
        jpeg_.err = jpeg_std_error(&errors_);
        jpeg_.client_data = this;
        errors_.error_exit = stop;
        errors_.emit_message = warn;
    }
    JpegDecoder(const JpegDecoder&) = delete;
    JpegDecoder& operator=(const JpegDecoder&) = delete;
    ~JpegDecoder() { jpeg_destroy_decompress(&jpeg_); }

    bool read_header(std::string_view bytes) {
        if (setjmp(escape_) != 0)
            return false;
        jpeg_CreateDecompress(&jpeg_, JPEG_LIB_VERSION, sizeof jpeg_);
        jpeg_mem_src(&jpeg_, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
        jpeg_save_markers(&jpeg_, JPEG_APP0 + 1, 0xffff);
        jpeg_read_header(&jpeg_, TRUE);
        return true;
    }

    /// `samples` has room for four to each pixel of a row.
    bool read_pixels(Raster::Pixel* out, JSAMPROW samples, Progress& rows) {
        if (setjmp(escape_) != 0)
            return false;
        jpeg_.out_color_space = jpeg_.num_components == 4 ? JCS_CMYK : JCS_RGB;
        jpeg_.progress = &monitor_; // A progressive picture is read whole before its first row.
        jpeg_start_decompress(&jpeg_);
        for (; jpeg_.output_scanline < jpeg_.output_height; rows.advance())
            read_row(out + std::size_t{jpeg_.output_scanline} * jpeg_.output_width, samples);
        return !is_cut_short_ || has_every_scan();
    }

    /// Data that is left over after the pixels is often the only sign that they were misread.
    void read_end() {
        if (setjmp(escape_) == 0)
            jpeg_finish_decompress(&jpeg_);
        else
            doubt_ = problem_;
    }

    /// Empty if there is none. It lasts until read_end().
    std::span<const JOCTET> exif() const {
        for (jpeg_saved_marker_ptr marker = jpeg_.marker_list; marker != nullptr; marker = marker->next)
            if (marker->data_length > 6 && std::memcmp(marker->data, "Exif", 5) == 0)
                return {marker->data, marker->data_length};
        return {};
    }

    std::string warning() const {
        return doubt_[0] == 0
                   ? ""
                   : fmt::format("this JPEG may be damaged, and is drawn as it is: {}", doubt_.data());
    }

    Coord width() const { return jpeg_.image_width; }
    Coord height() const { return jpeg_.image_height; }
    [[noreturn]] void fail_as_damaged() const {
        fail("this JPEG is damaged or of a rare kind: {}", problem_.data());
    }

private:
    void read_row(Raster::Pixel* out, JSAMPROW samples) {
        jpeg_read_scanlines(&jpeg_, &samples, 1);
        // Adobe's CMYK stores how much light each ink lets through, and other CMYK how much ink there is.
        const auto light = [this](int ink) { return jpeg_.saw_Adobe_marker != 0 ? ink : 255 - ink; };
        for (JDIMENSION x = 0; x < jpeg_.output_width; ++x, samples += jpeg_.output_components) {
            const auto channel = [&](int i) {
                return static_cast<std::uint8_t>(jpeg_.output_components == 3
                                                     ? samples[i]
                                                     : (light(samples[i]) * light(samples[3]) + 127) / 255);
            };
            out[x].color = {channel(0), channel(1), channel(2)};
        }
    }

    static void stop(j_common_ptr jpeg) {
        auto* decoder = static_cast<JpegDecoder*>(jpeg->client_data);
        if (!decoder->is_cut_short_)
            jpeg->err->format_message(jpeg, decoder->problem_.data());
        std::longjmp(decoder->escape_, 1);
    }

    /// libjpeg only warns of missing or corrupt data, and makes up the pixels. Where it is sure to have done
    /// so, that is a failure. A file that ends early may lack no more than its last marker.
    static void warn(j_common_ptr jpeg, int level) {
        JpegDecoder& decoder = *static_cast<JpegDecoder*>(jpeg->client_data);
        const int code = jpeg->err->msg_code;
        if (level >= 0)
            return;
        if (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC)
            stop(jpeg);
        if (code == JWRN_JPEG_EOF && !std::exchange(decoder.is_cut_short_, true))
            jpeg->err->format_message(jpeg, decoder.problem_.data());
        // Arithmetic coding reads on past its data with no complaint.
        if (decoder.doubt_[0] == 0 && (code != JWRN_JPEG_EOF || decoder.jpeg_.arith_code != 0))
            jpeg->err->format_message(jpeg, decoder.doubt_.data());
    }

    bool has_every_scan() const {
        for (int i = 0; i < jpeg_.num_components; ++i)
            if (jpeg_.comp_info[i].quant_table == nullptr ||
                (jpeg_.coef_bits != nullptr &&
                 std::count(jpeg_.coef_bits[i], jpeg_.coef_bits[i] + DCTSIZE2, 0) < DCTSIZE2))
                return false;
        return true;
    }

    jpeg_decompress_struct jpeg_{};
    jpeg_error_mgr errors_{};
    jpeg_progress_mgr monitor_{[](j_common_ptr /*jpeg*/) { checkpoint(); }, 0, 0, 0, 0};
    std::jmp_buf escape_{};
    std::array<char, JMSG_LENGTH_MAX> problem_{};
    std::array<char, JMSG_LENGTH_MAX> doubt_{};
    bool is_cut_short_ = false;
};

/// A camera saves what its sensor saw, and an Exif number from 1 to 8 that says which way up that was.
int orientation_of(std::span<const JOCTET> bytes) {
    const std::unique_ptr<ExifData, decltype(&exif_data_unref)> exif(
        exif_data_new_from_data(bytes.data(), static_cast<unsigned>(bytes.size())), exif_data_unref);
    const ExifEntry* entry =
        exif ? exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : nullptr;
    if (entry == nullptr || entry->format != EXIF_FORMAT_SHORT || entry->size < 2)
        return 1;
    return exif_get_short(entry->data, exif_data_get_byte_order(exif.get()));
}

Raster upright(Raster stored, int orientation) {
    if (orientation < 2 || orientation > 8)
        return stored;
    const bool transposed = orientation >= 5;
    const bool from_right = orientation == 2 || orientation == 3 || orientation >= 7;
    const bool from_bottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    Raster shown =
        transposed ? blank_raster(stored.height, stored.width) : blank_raster(stored.width, stored.height);
    for_each_pixel(rect_between({}, {shown.width - 1, shown.height - 1}), [&](Point p) {
        const Point q = transposed ? Point{p.y, p.x} : p;
        shown.pixels[p.y * shown.width + p.x] =
            stored.pixels[(from_bottom ? stored.height - 1 - q.y : q.y) * stored.width +
                          (from_right ? stored.width - 1 - q.x : q.x)];
    });
    return shown;
}

} // namespace

Raster decode_jpeg_image(std::string_view bytes) {
    JpegDecoder decoder;
    if (!decoder.read_header(bytes))
        decoder.fail_as_damaged();
    Raster raster = blank_raster(decoder.width(), decoder.height());
    std::vector<JSAMPLE> samples(4 * raster.width);
    if (Progress rows(raster.height); !decoder.read_pixels(raster.pixels.data(), samples.data(), rows))
        decoder.fail_as_damaged();
    raster = upright(std::move(raster), orientation_of(decoder.exif()));
    decoder.read_end();
    raster.warning = decoder.warning();
    return raster;
}

} // namespace rasterscope
