#include "check/matching/fact_book.hpp"
#include "check/reading/untypeset.hpp"

namespace rasterscope {

Subscripted::Subscripted(std::string_view word) {
    const auto strip = [&](std::string_view ending) {
        const bool found = word.size() > ending.size() && word.ends_with(ending);
        word.remove_suffix(found ? ending.size() : 0);
        return found;
    };
    while (strip("'")) {
    }
    is_next = strip("k+1") || strip("i+1") || strip("n+1") || strip("p+1") || strip("new") || strip("next");
    for (const std::string_view beginning : {"new", "next"})
        if (word.size() > beginning.size() && word.starts_with(beginning)) {
            word.remove_prefix(beginning.size());
            is_next = true;
        }
    const std::size_t digits = word.find_last_not_of("0123456789") + 1;
    if (digits > 0 && digits < word.size() && word.size() - digits < 7) {
        index = std::stol(std::string(word.substr(digits)));
        word = word.substr(0, digits);
    } else if (!is_next && !strip("k") && !strip("old") && !strip("init") && word.size() == 2 &&
               !strip("i") && !(word[0] != 'd' && strip("p"))) {
        strip("n");
    }
    stem = word;
    // q2/p2
    if (index && stem.find('/') != std::string::npos && stem.front() != '1')
        std::erase_if(stem, is_digit);
}

FactBook::FactBook(Facts all) : facts(std::move(all)) {
    for (std::uint32_t t = 0; t < facts.tables.size(); ++t) {
        tables_.push_back(&facts.tables[t]);
        cells_.emplace_back(table(t).columns.size());
        called_.emplace_back();
        for (std::uint32_t c = 0; c < table(t).columns.size(); ++c) {
            const FactColumn& one = table(t).columns[c];
            const std::string& called =
                called_.back().emplace_back(key_of(tokenise_answer(one.name).tokens) + '|' + one.called);
            for (const std::string_view name : split_at(called, '|')) {
                if (name.empty())
                    continue;
                Amounts& values = names_[std::string(name)];
                if (const Spot spot{t, c, 0}; t == 0 && at(spot).size() == 1)
                    append(values, {at(spot)[0], (or_else(spot).empty() ? at(spot) : or_else(spot))[0]});
            }
        }
    }
}

Amounts FactBook::amounts_of(const Row& row) const {
    Amounts amounts;
    for (const Value& value : row)
        if (const auto* text = std::get_if<std::string>(&value))
            append(amounts, amounts_in(*text));
        else if (const auto* bit = std::get_if<bool>(&value))
            amounts.emplace_back(*bit ? 1 : 0);
        else if (const std::optional<Rational> number = number_in(value))
            amounts.emplace_back(*number,
                                 std::holds_alternative<double>(value) && !number->is_whole() ? 1e-12 : 0);
    return amounts;
}

const FactBook::Cell& FactBook::cell(Spot spot) const {
    const auto [found, is_new] = cells_[spot.table][spot.column].try_emplace(spot.row);
    if (const FactColumn& source = column(spot); is_new && spot.row < table(spot.table).size) {
        found->second = {amounts_of(source.at(spot.row)),
                         source.or_else ? amounts_of(source.or_else(spot.row)) : Amounts()};
        if (source.kind != FactColumn::Kind::code && table(spot.table).role != FactTable::Role::given &&
            table(spot.table).role != FactTable::Role::working)
            for (Amount& amount : found->second.values)
                amount.leeway += facts.tolerance;
    }
    return found->second;
}

bool FactBook::holds_at(Spot spot, std::size_t first, const Amounts& values) const {
    const Cell& expected = cell(spot);
    return (first + values.size() <= expected.values.size() &&
            stand_for(values, std::span(expected.values).subspan(first, values.size()))) ||
           (first == 0 && stand_for(values, expected.or_else));
}

bool FactBook::holds(Spot spot, const Amounts& values, const Amounts& or_number) const {
    const Amounts& expected = at(spot);
    if (expected.size() == 1 && std::any_of(or_number.begin(), or_number.end(),
                                            [&](const Amount& one) { return one.stands_for(expected[0]); }))
        return true;
    if (values.size() != expected.size() || values.empty())
        return false;
    const std::size_t item = column(spot).unordered;
    constexpr std::size_t most_shuffled = 200;
    if (holds_at(spot, 0, values) || item == 0 || values.size() > most_shuffled)
        return holds_at(spot, 0, values);
    std::vector<bool> used(values.size());
    for (std::size_t i = 0; i < values.size(); i += item) {
        std::size_t j = 0;
        while (j < values.size() && (used[j] || !stand_for(std::span(values).subspan(i, item),
                                                           std::span(expected).subspan(j, item))))
            j += item;
        if (j >= values.size())
            return false;
        used[j] = true;
    }
    return true;
}

bool FactBook::picks(std::uint32_t index, std::uint32_t row, std::span<const std::string> words) const {
    const std::string label = table(index).label && !words.empty() ? table(index).label(row) : "";
    return std::any_of(words.begin(), words.end(),
                       [&](const std::string& word) { return is_among(word, label); });
}

std::string FactBook::name_ending(std::span<const std::string> words) const {
    std::string run;
    std::string name;
    for (auto word = words.rbegin(); word != words.rend() && !word->empty() && word - words.rbegin() < 4;
         ++word)
        if (run.insert(0, *word); is_name(run) || is_name(Subscripted(run).stem))
            name = run;
    return name;
}

std::optional<Amount> FactBook::constant(std::string_view name, std::size_t reading) const {
    // A name may be a product, as rx2ry2 is.
    for (std::size_t length = std::min<std::size_t>(name.size(), 12); length > 0; --length) {
        const auto found = names_.find(name.substr(0, length));
        if (found == names_.end() || found->second.empty())
            continue;
        const Amount& value = found->second[std::min(reading, found->second.size() - 1)];
        if (length == name.size())
            return value;
        const std::optional<Amount> rest =
            name.size() <= 8 && length > 1 ? constant(name.substr(length), reading) : std::nullopt;
        return rest ? std::optional(Amount(value.value * rest->value)) : std::nullopt;
    }
    return std::nullopt;
}

Reason FactBook::reason_for(Spot spot) const {
    const auto& why = column(spot).why ? column(spot).why : table(spot.table).why;
    return why ? why(spot.row) : Reason();
}

} // namespace rasterscope
