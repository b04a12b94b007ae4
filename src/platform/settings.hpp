#pragma once

#include <cstdint>
#include <string>

namespace rasterscope {

enum class ThemeName : std::uint8_t { dark, light };

/// How one user likes the window. They are kept as settings.json in the settings_folder().
struct Settings {
    ThemeName theme = ThemeName::dark;
    double scale = 0;   ///< 0 follows the display
    std::string site{}; ///< the address that "Copy link" starts with, unless there is a site_address()

    bool operator==(const Settings&) const = default;
};

/// The defaults if none have been saved. Throws if the file is damaged.
Settings load_settings();
void save_settings(const Settings& settings);

} // namespace rasterscope
