#pragma once

#include "io/files.hpp"
#include "scene/scene.hpp"

#include <map>

namespace rasterscope {

// The image and font files that shapes refer to.

/// Reads the files of a scene's shapes, each file once.
class Linker {
public:
    /// Relative names start from `folder`.
    explicit Linker(Path folder) : folder_(std::move(folder)) {}

    /// A file that cannot be read leaves its problem in the shape, and throws nothing.
    void link(Shape& shape);

private:
    Path folder_;
    std::map<std::string, Linked<Raster>> images_;
    std::map<std::string, Linked<FontFile>> fonts_;
};

/// Makes `shape`, an image or text, refer to `file`. Text takes the method that its font is for. Throws,
/// naming the file, if that cannot be read.
Shape with_file(Shape shape, const Path& file);

/// Renames each file as a scene saved in `folder` must. A name that still leads to its file stays.
void rename_links(Scene& scene, const Path& folder);

/// Whether one of `files` has the name of a picture or a font that could not be read.
bool lacks_any_of(const Scene& scene, const std::vector<Path>& files);
/// Gives each such picture and font its file. Throws if that cannot be read either.
void supply_files(Scene& scene, const std::vector<Path>& files);

/// Throws the first problem with a file that the scene refers to.
void check_links(const Scene& scene);

/// What may not be drawn as it was meant: from a doubtful picture or font, or in a viewport with no area.
std::vector<std::string> warnings_on(const Scene& scene);

/// A scene of one image, in a buffer of just its size.
Scene scene_of_image(Raster raster, const Path& file);

} // namespace rasterscope
