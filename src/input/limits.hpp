#pragma once

#include <cstddef>
#include <cstdint>

/// Past any of these, input is refused with a message that names the limit.
namespace rasterscope::limits {

inline constexpr std::int64_t buffer_side = 8192;
inline constexpr std::int64_t image_side = 32768; ///< of a saved picture, after scaling
inline constexpr std::int64_t font_size = 1024;   ///< of a font from a file
inline constexpr std::int64_t coordinate = 1'000'000'000;
inline constexpr std::size_t shapes = 1'000'000;
inline constexpr std::size_t vertices = 1'000'000;
inline constexpr std::size_t windows = 1'000;
inline constexpr std::size_t window_vertices = 10'000; ///< in a scene
inline constexpr std::size_t compared_depths = 6;
inline constexpr std::size_t file_bytes = std::size_t{256} << 20;
inline constexpr std::size_t link_characters = 500'000;
inline constexpr std::size_t linked_scene_bytes = std::size_t{4} << 20; ///< once it is inflated
inline constexpr std::size_t json_nesting = 64;
inline constexpr std::size_t json_keys = 100'000;         ///< of one object
inline constexpr std::size_t json_values = 4'000'000;     ///< of one shape, or of all else in a scene
inline constexpr std::size_t question_characters = 4'000; ///< in words; its one spelling has no such limit
inline constexpr std::size_t worked_steps = 10'000;
inline constexpr std::int64_t worked_lines = 100'000;
inline constexpr std::int64_t worked_pixels = 4'000'000;
inline constexpr std::size_t answer_bytes = std::size_t{4} << 20;
inline constexpr std::size_t answer_numbers = 1'000'000;
inline constexpr std::size_t marked_files = 100'000;
inline constexpr std::size_t worksheet_problems = 500;
inline constexpr std::size_t checked_pixels = 4'000'000;
inline constexpr std::size_t lab_files = 200;
inline constexpr std::size_t lab_source_bytes = std::size_t{16} << 20; ///< of one file
inline constexpr std::int64_t lab_page_pixels =
    2 * buffer_side * buffer_side; ///< in all pages of all windows
inline constexpr int lab_compiler_seconds = 120;
inline constexpr std::size_t lab_calls = 5'000'000;
inline constexpr std::size_t lab_writes = 20'000'000; ///< runs of pixels
inline constexpr std::int64_t trace_steps = 10'000'000;
inline constexpr std::int64_t trace_writes = 20'000'000;
inline constexpr std::int64_t exact_steps = 1'000'000; ///< of a clipper or a transform, whose steps are large
inline constexpr std::size_t traced_sides = 10'000;    ///< of a polyline
inline constexpr std::size_t chain_steps = 100;        ///< of one transform
inline constexpr std::int64_t bezier_points = 100;
inline constexpr std::int64_t spline_points = 1'000;
inline constexpr std::int64_t spline_degree = 20;
inline constexpr std::int64_t curve_samples = 10'000;
/// A curve's samples, times the square of the points that have a say in each.
inline constexpr std::int64_t curve_work = 2'000'000;
inline constexpr std::int64_t fractal_pieces = 300'000;
inline constexpr std::int64_t z_buffer_triangles = 100'000;
inline constexpr std::int64_t solid_slices = 300;
inline constexpr std::int64_t side_pairs = 100'000'000; ///< compared in looking for crossings
inline constexpr std::int64_t listed_pixels = buffer_side * buffer_side;

} // namespace rasterscope::limits
