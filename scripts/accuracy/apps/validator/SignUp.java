package signup;

import jakarta.json.bind.JsonbBuilder;
import jakarta.validation.Validation;
import jakarta.validation.constraints.Size;

/** Reads a form from JSON, and expects a message on its short name. */
public class SignUp {
    public static class Form {
        @Size(min = 3, message = "${validatedValue} is short")
        public String name;
    }

    public static void main(String[] args) {
        Form form = JsonbBuilder.create().fromJson("{\"name\": \"Al\"}", Form.class);
        String message = Validation.buildDefaultValidatorFactory().getValidator().validate(form).iterator().next().getMessage();
        if (!message.equals("Al is short")) throw new IllegalStateException(message);
    }
}
