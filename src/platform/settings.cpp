#include "platform/settings.hpp"

#include "io/scenes/json.hpp"
#include "platform/storage.hpp"

namespace rasterscope {
namespace {

Path settings_path() {
    return settings_folder().empty() ? Path() : settings_folder() / "settings.json";
}

} // namespace

Settings load_settings() {
    std::error_code ignored;
    const Path path = settings_path();
    if (!std::filesystem::exists(path, ignored))
        return {};
    return at_place(path.string(), [&] {
        const Json json = parse_json(read_file(path));
        check_keys(json, {"theme", "scale", "site"});
        const Json theme = json.value("theme", Json("dark"));
        const Json scale = json.value("scale", Json(0));
        const Json site = json.value("site", Json(""));
        if (theme != "dark" && theme != "light")
            at_place("theme", [&] { fail_type(theme, "dark or light"); });
        if (!scale.is_number() || (scale != 0 && (scale < 0.5 || scale > 4)))
            at_place("scale", [&] { fail_type(scale, "0, or from 0.5 to 4"); });
        if (!site.is_string())
            at_place("site", [&] { fail_type(site, "an address, in quotes"); });
        return Settings{theme == "light" ? ThemeName::light : ThemeName::dark, scale.get<double>(),
                        site.get<std::string>()};
    });
}

void save_settings(const Settings& settings) {
    const Path path = settings_path();
    if (path.empty())
        fail("the settings cannot be kept, since neither XDG_CONFIG_HOME nor HOME is set");
    const std::string site = Json(settings.site).dump(-1, ' ', false, Json::error_handler_t::replace);
    keep_file(path, fmt::format("{{\"theme\": \"{}\", \"scale\": {}{}}}\n",
                                settings.theme == ThemeName::light ? "light" : "dark", settings.scale,
                                settings.site.empty() ? "" : ", \"site\": " + site));
}

} // namespace rasterscope
