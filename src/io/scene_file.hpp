#pragma once

#include "io/files.hpp"
#include "scene/scene.hpp"

namespace rasterscope {

/// The newest format. A scene is saved in the oldest that holds it. docs/scene-files.md describes them.
inline constexpr int scene_format_version = 2;

/// Throws an Error that names the place, such as `shapes[2].radius`, and the cause.
/// Files that it refers to are looked for from `folder`. One that cannot be read is no error; see
/// check_links.
Scene parse_scene(std::string bytes, const Path& folder = {});

struct Opened {
    Scene scene;
    bool is_image;                       ///< the file was a picture, and the scene is made round it
    std::vector<std::string> comments{}; ///< as they were written, with their slashes
};

Opened open_file(const Path& path);
/// The scene of a scene file or of an image.
Scene load_scene(const Path& path);

/// Parsing the result and writing it again gives the same bytes.
std::string scene_text(const Scene& scene);
/// The same, below some comments.
std::string scene_text(const Scene& scene, const std::vector<std::string>& comments);

} // namespace rasterscope
