#pragma once

#include "input/names.hpp"
#include "io/files.hpp"

#include <algorithm>

namespace rasterscope {

inline Names image_extensions() {
    return {".png", ".jpg", ".jpeg", ".pbm", ".pgm", ".ppm", ".pnm"};
}

/// Those that the bitmap generator reads.
inline Names bitmap_font_extensions() {
    return {".bdf", ".pcf", ".gz", ".ttf", ".otf", ".ttc", ".otb"};
}

inline Names font_extensions() {
    Names all = bitmap_font_extensions();
    all.emplace_back(".jhf");
    return all;
}

inline Names program_extensions() {
    return {".c", ".cpp", ".cc", ".cxx"};
}

inline bool is_kind(const Path& file, const Names& extensions) {
    return std::count(extensions.begin(), extensions.end(), extension_of(file)) > 0;
}

inline bool is_scene(const Path& file) {
    return is_kind(file, {".json"});
}

/// The one to open, of files that were given together: a scene may bring its pictures and fonts.
inline Path main_file_of(const std::vector<Path>& files) {
    std::vector<Path> scenes = files;
    std::erase_if(scenes, [](const Path& file) { return !is_scene(file); });
    if (files.size() != 1 && scenes.size() != 1)
        fail("{} were given; give one, or one scene with its pictures and fonts",
             count_of(std::ssize(files), "file"));
    return scenes.empty() ? files.front() : scenes.front();
}

} // namespace rasterscope
