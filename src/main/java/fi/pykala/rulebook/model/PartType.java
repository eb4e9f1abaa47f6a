package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;
import java.util.Map;
import java.util.Optional;

/** What a kind says of the parts of one type. */
public record PartType(
    @Key(
            value =
                "The parts by their names, each with its properties. A property is a number, a "
                    + "word, or another part such as \"Axis L\".",
            required = true,
            names = Sort.PART)
        Map<String, Map<String, String>> each,
    @Key(
            "How a property is spelt in results, where not as property_name. A * stands for"
                + " the part's name.")
        Map<String, String> symbols,
    @Key("True if each load case has parts of its own.") boolean perLoad,
    @Key("True if only one of the parts makes a check, whose id then has no suffix.")
        boolean alternatives,
    @Key(value = "For the parts of a load case, the details in which a part exists.", name = "if")
        Optional<Phrase> condition,
    Place place) {}
